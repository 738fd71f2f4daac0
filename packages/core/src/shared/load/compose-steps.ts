import { isYaddaLibrary, librariesIn, libraryHashes } from '../legacy/library-parts.ts';
import { describeValue } from '../text/describe-value.ts';
import type { StepHash } from '../steps/step-hash.ts';

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

type Factory = (...args: never[]) => unknown;

function join(hashes: unknown[], firstPosition: number): StepHash {
  hashes.forEach((hash, at) => {
    if (isPlainObject(hash)) return;
    const found = isYaddaLibrary(hash) ? 'a Yadda library' : describeValue(hash);
    throw new TypeError(
      `composeSteps: argument ${at + firstPosition} is ${found}, not a step hash.`,
    );
  });
  return Object.assign({}, ...hashes) as StepHash;
}

function composeFactory(factory: Factory, hash: StepHash): Factory {
  // The same hash for every scenario, so that it is compiled once.
  const joinedWith = new WeakMap([[hash, hash]]);
  return (...args) => {
    const returned = factory(...args);
    const [library] = librariesIn(returned, 'composeSteps: the factory');
    const earlier = libraryHashes.get(library) ?? hash;
    const joined = joinedWith.get(earlier) ?? { ...earlier, ...hash };
    joinedWith.set(earlier, joined).set(joined, joined);
    libraryHashes.set(library, joined);
    return returned;
  };
}

/**
 * Joins step hashes. An identical key in a later hash replaces the earlier one. Unlike a spread,
 * it refuses what is not a hash, such as a misspelt import.
 *
 * @example
 * export default composeSteps(steps, mirageSteps, blogSteps);
 */
export function composeSteps(...hashes: StepHash[]): StepHash;
/**
 * Adds step hashes to the Yadda library that a factory makes, and returns a factory. The hashes can
 * use the terms of the library's dictionary.
 *
 * @example
 * export default composeSteps(() => yadda.localisation.default.library(dictionary), steps);
 */
export function composeSteps<Made extends Factory>(factory: Made, ...hashes: StepHash[]): Made;
export function composeSteps(...parts: (StepHash | Factory)[]): StepHash | Factory {
  const [first, ...others] = parts;
  return typeof first === 'function' ? composeFactory(first, join(others, 2)) : join(parts, 1);
}
