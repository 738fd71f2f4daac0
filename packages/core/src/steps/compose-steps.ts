import { describeValue } from '../text/describe-value.ts';
import type { StepHash } from './step-hash.ts';

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/**
 * Joins step hashes. An identical key in a later hash replaces the earlier one. Unlike a spread,
 * it refuses what is not a hash, such as a misspelt import.
 *
 * @example
 * export default composeSteps(steps, mirageSteps, blogSteps);
 */
export function composeSteps(...hashes: StepHash[]): StepHash {
  hashes.forEach((hash, at) => {
    if (isPlainObject(hash)) return;
    throw new TypeError(
      `composeSteps: argument ${at + 1} is ${describeValue(hash)}, not a step hash.`,
    );
  });
  return Object.assign({}, ...hashes) as StepHash;
}
