// What we know of a Yadda library besides its chained steps. It is kept beside the library, so that
// a steps file can go on chaining.
import type { StepHash } from '../steps/step-hash.ts';
import { describeValue } from '../text/describe-value.ts';
import type { YaddaDictionary, YaddaLibrary } from './yadda-types.ts';

/** Yadda keeps a library's dictionary to itself, so it is noted as the library is made. */
export const libraryDictionaries = new WeakMap<object, YaddaDictionary | undefined>();
export const libraryHashes = new WeakMap<object, StepHash>();

export function isYaddaLibrary(value: unknown): value is YaddaLibrary {
  return typeof (value as YaddaLibrary | undefined)?.find_compatible_macros === 'function';
}

/** @param source What has returned the value, for the error. */
export function librariesIn(returned: unknown, source: string): [YaddaLibrary, ...YaddaLibrary[]] {
  const [first, ...others] = [returned].flat();
  if (isYaddaLibrary(first) && others.every(isYaddaLibrary)) return [first, ...others];
  throw new TypeError(
    `${source} must return a Yadda library or an array of them, but it returned ${describeValue(returned)}.`,
  );
}
