// Makes our terms available to Yadda's own, chained libraries.
import type { Dictionary } from '../steps/step-hash.ts';
import { BUILT_IN_TERMS } from './built-in-terms.ts';
import { convertCaptures } from './convert.ts';
import { expandPattern } from './pattern.ts';
import { parseStep } from './step-text.ts';
import { termsFrom, type FindTerm } from './terms.ts';

/** The part of a `Yadda.Dictionary` that we use. */
interface YaddaDictionary {
  define(term: string, pattern: RegExp, converter?: (...args: never[]) => void): unknown;
  each(visit: (term: string) => void): void;
}

function defineTerm(dictionary: YaddaDictionary, name: string, findTerm: FindTerm): void {
  const { source, slots } = expandPattern(`$${name}`, findTerm);
  const groups = new RegExp(`${source}|`).exec('')!.length - 1;
  const convert = (...args: unknown[]): void => {
    const next = args.pop() as (error: unknown, ...values: unknown[]) => void;
    const captures = ['', ...(args as string[])];
    convertCaptures(slots, captures, new Map(), parseStep('')).then(
      (values) => next(null, ...values),
      next,
    );
  };
  // Yadda hands a converter one capture group for each parameter before the callback.
  Object.defineProperty(convert, 'length', { value: groups + 1 });
  dictionary.define(name, new RegExp(source), convert);
}

/**
 * Adds the built-in terms, and any of your own, to a `Yadda.Dictionary`, and returns it. Terms
 * that it has already stay as they are. Only chained libraries need this.
 *
 * @example
 * const library = Yadda.localisation.English.library(setupDictionary(new Yadda.Dictionary(), terms));
 */
export function setupDictionary<Target extends YaddaDictionary>(
  dictionary: Target,
  terms: Dictionary = {},
): Target {
  const missing = new Set([...Object.keys(BUILT_IN_TERMS), ...Object.keys(terms)]);
  dictionary.each((name) => missing.delete(name));
  for (const name of missing) defineTerm(dictionary, name, termsFrom(terms));
  return dictionary;
}
