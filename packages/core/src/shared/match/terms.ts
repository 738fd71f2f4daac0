// Checks the entries of a dictionary, and brings them into one shape.
import converters from 'yadda/lib/converters/index.js';
import type { Converter, Dictionary } from '../steps/step-hash.ts';
import { describeValue } from '../text/describe-value.ts';
import { BUILT_IN_TERMS, PARAMETER_TYPES, type BuiltInTerm } from './built-in-terms.ts';

export interface DefinedTerm {
  pattern: string;
  converter?: Converter;
}

export type Term = BuiltInTerm | DefinedTerm;
export type FindTerm = (name: string) => Term;

const REST_OF_LINE = '(.+)';

const YADDA_CONVERTER_PATTERNS = new Map<object, string>([
  [converters.integer, `(${BUILT_IN_TERMS.integer.pattern})`],
  [converters.float, `(${BUILT_IN_TERMS.float.pattern})`],
  [converters.list, '([^]*)'],
  [converters.table, '([^]*)'],
]);

function sourceOf(name: string, pattern: string | RegExp): string {
  if (typeof pattern === 'string') return pattern;
  if (!/[imsuv]/.test(pattern.flags)) return pattern.source;
  throw new Error(
    `The term $${name} has the flags "${pattern.flags}", which cannot apply to a part of a pattern. Remove them.`,
  );
}

const isPattern = (value: unknown): value is string | RegExp =>
  typeof value === 'string' || value instanceof RegExp;

function toTerm(name: string, entry: unknown): DefinedTerm {
  if (isPattern(entry)) return { pattern: sourceOf(name, entry) };
  if (typeof entry === 'function') {
    return {
      pattern: YADDA_CONVERTER_PATTERNS.get(entry) ?? REST_OF_LINE,
      converter: entry as Converter,
    };
  }
  const [pattern, converter, ...spare] = Array.isArray(entry) ? (entry as unknown[]) : [];
  if (isPattern(pattern) && typeof converter === 'function' && spare.length === 0) {
    return { pattern: sourceOf(name, pattern), converter: converter as Converter };
  }
  throw new Error(
    `The term $${name} is ${describeValue(entry)}. It must be a string, a RegExp, a converter or [pattern, converter].`,
  );
}

/** Looks in each dictionary in turn, then among the built-in terms. */
export function termsFrom(...dictionaries: (Dictionary | undefined)[]): FindTerm {
  return (name) => {
    if (PARAMETER_TYPES.has(name)) return PARAMETER_TYPES.get(name)!;
    const owner = dictionaries.find((dictionary) => dictionary && Object.hasOwn(dictionary, name));
    if (owner) return toTerm(name, owner[name]);
    return Object.hasOwn(BUILT_IN_TERMS, name)
      ? BUILT_IN_TERMS[name as keyof typeof BUILT_IN_TERMS]
      : { pattern: REST_OF_LINE };
  };
}

/** `$name`, or one of Cucumber's parameter types such as `{int}`. */
export const TERM = '\\$\\w+|\\{(?:string|int|float|word|element)\\}';
const ONLY_TERM = new RegExp(`^(?:${TERM})$`);

/** What `findTerm` knows a pattern's token by, if the token is a term. */
export function termIn(token: string): string | undefined {
  return token.length > 1 && ONLY_TERM.test(token) ? token.replace('$', '') : undefined;
}

export const withoutBraces = (name: string): string => name.replace(/[{}]/g, '');

export function misnamedTerms(dictionary: Dictionary): string[] {
  return Object.keys(dictionary)
    .filter((name) => !/^\w+$/.test(name))
    .map(
      (name) =>
        `The term "${name}" can never be used: its name may contain only letters, digits and _, and no $.`,
    );
}
