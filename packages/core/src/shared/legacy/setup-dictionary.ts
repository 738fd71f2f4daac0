// Makes our terms available to Yadda's own, chained libraries.
import type { YaddaDictionary, YaddaTerm } from './yadda-types.ts';
import type { Dictionary } from '../steps/step-hash.ts';
import { BUILT_IN_TERMS } from '../match/built-in-terms.ts';
import { convertCaptures } from '../match/convert.ts';
import { expandPattern } from '../match/pattern.ts';
import { parseStep } from '../match/step-text.ts';
import { termsFrom, type FindTerm } from '../match/terms.ts';

// Chained steps have always been free to use `$text` or `$element` as names of their own.
const OPINIONATED = Object.keys(BUILT_IN_TERMS).filter((name) => name.startsWith('opinionated'));

const builtInConverters = new WeakSet<object>();

/** Whether `setupDictionary` has put this term into a Yadda dictionary as one of ours. */
export function isBuiltInTerm({ converters: [converter] }: YaddaTerm): boolean {
  return converter !== undefined && builtInConverters.has(converter);
}

function defineTerm(dictionary: YaddaDictionary, name: string, findTerm: FindTerm): void {
  const { source, slots } = expandPattern(`$${name}`, findTerm);
  const groups = new RegExp(`${source}|`).exec('')!.length - 1;
  const convert = (...args: unknown[]): void => {
    const next = args.pop() as (error: unknown, ...values: unknown[]) => void;
    const captures = ['', ...(args as string[])];
    convertCaptures(slots, captures, new Map(), parseStep('')).then(
      (values) => next(null, ...values),
      (error: unknown) => next(error || new Error(`The converter of $${name} has failed.`)),
    );
  };
  // Yadda hands a converter one capture group for each parameter before the callback.
  Object.defineProperty(convert, 'length', { value: groups + 1 });
  if ('read' in findTerm(name)) builtInConverters.add(convert);
  dictionary.define(name, new RegExp(source), convert);
}

/**
 * Adds the `$opinionated*` terms, and any of your own, to a `Yadda.Dictionary`, and returns it.
 * Terms that it has already stay as they are. Only chained libraries need this.
 *
 * @example
 * const library = Yadda.localisation.English.library(setupDictionary(new Yadda.Dictionary(), terms));
 */
export function setupDictionary<Target extends YaddaDictionary>(
  dictionary: Target,
  terms: Dictionary = {},
): Target {
  const missing = new Set([...OPINIONATED, ...Object.keys(terms)]);
  dictionary.each((name) => missing.delete(name));
  for (const name of missing) defineTerm(dictionary, name, termsFrom(terms));
  return dictionary;
}
