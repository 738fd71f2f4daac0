// Lets hash steps use the terms of the Yadda library that they are composed with.
import { isBuiltInTerm } from './setup-dictionary.ts';
import type { ResolvedStep } from '../library/library.ts';
import type { Dictionary, StepHash } from '../steps/step-hash.ts';
import type { Next, YaddaConverter, YaddaDictionary, YaddaTerm } from './yadda-types.ts';

/** A term of Yadda's can give a step several arguments. */
class Arguments extends Array<unknown> {}

async function convert(converters: YaddaConverter[], groups: unknown[]): Promise<Arguments> {
  const values = new Arguments();
  for (const converter of converters) {
    const inputs = groups.splice(0, converter.length - 1);
    await new Promise((resolve, reject) => {
      const next: Next = (error, ...results) =>
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- as the converter gave it
        error ? reject(error) : resolve(values.push(...results));
      Promise.resolve(Reflect.apply(converter, undefined, [...inputs, next])).catch(reject);
    });
  }
  return values;
}

export function spreadingArguments(resolved: ResolvedStep): ResolvedStep {
  return {
    ...resolved,
    prepare: async (context) =>
      (await resolved.prepare(context)).flatMap((value) =>
        value instanceof Arguments ? [...value] : [value],
      ),
  };
}

interface Translation {
  patterns: string;
  base: Dictionary;
  terms: Map<string, YaddaTerm>;
  dictionary: Dictionary;
}

const translations = new WeakMap<StepHash, Translation>();

function translate(patterns: string, base: Dictionary, terms: Translation['terms']): Translation {
  const translation = { patterns, base, terms, dictionary: { ...base } };
  for (const [name, { pattern, converters }] of terms) {
    const converter = (...groups: unknown[]): Promise<Arguments> =>
      convert(translation.terms.get(name)!.converters, groups);
    translation.dictionary[name] = converters.length > 0 ? [pattern, converter] : pattern;
  }
  return translation;
}

/**
 * The library's terms over those of `base`. A factory may make a new dictionary for each scenario.
 * While its patterns stay the same, so does the result, and the hash is not compiled again.
 */
export function dictionaryFor(
  hash: StepHash,
  source: YaddaDictionary | undefined,
  base: Dictionary,
): Dictionary {
  const terms = new Map<string, YaddaTerm>();
  source?.each((name, term) => {
    if (/^\w+$/.test(name) && !isBuiltInTerm(term)) terms.set(name, term);
  });
  if (terms.size === 0) return base;

  const patterns = JSON.stringify(
    [...terms].map(([name, { pattern, converters }]) => [name, pattern, converters.length]),
  );
  const known = translations.get(hash);
  const translation =
    known?.patterns === patterns && known.base === base ? known : translate(patterns, base, terms);
  translation.terms = terms;
  translations.set(hash, translation);
  return translation.dictionary;
}
