// The comparisons of the variable steps. A comparison that makes no sense for its values throws:
// were it merely false, its negation would pass.
import { includes as hasAll, quote } from '@ember-yadda/core/step-kit';
import { isEqual } from './check.ts';

function misfit(operator: string, needs: string, actual: unknown, operand: unknown): never {
  throw new Error(`"${operator}" needs ${needs}, but got ${quote(actual)} and ${quote(operand)}.`);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const CONTAINERS = 'two strings, two objects, or an array and an item';

export function contains(actual: unknown, part: unknown): boolean {
  if (typeof actual === 'string' && typeof part === 'string') return actual.includes(part);
  if (Array.isArray(actual)) return actual.some((item) => isEqual(item, part));
  if (!isRecord(actual) || !isRecord(part)) misfit('contain', CONTAINERS, actual, part);
  return Object.entries(part).every(([key, value]) => isEqual(actual[key], value));
}

export function includes(actual: unknown, part: unknown): boolean {
  if (typeof actual === 'string' && typeof part === 'string') return actual.includes(part);
  if (Array.isArray(actual)) return hasAll(actual, Array.isArray(part) ? part : [part]);
  if (!isRecord(actual) || !isRecord(part)) misfit('include', CONTAINERS, actual, part);
  return hasAll(actual, part);
}

export function matches(actual: unknown, pattern: unknown): boolean {
  if (typeof actual !== 'string' || !(typeof pattern === 'string' || pattern instanceof RegExp)) {
    misfit('match', 'a string and a regular expression', actual, pattern);
  }
  return actual.search(pattern) !== -1;
}

export function startsWith(actual: unknown, start: unknown): boolean {
  if (typeof actual === 'string' && typeof start === 'string') return actual.startsWith(start);
  if (!Array.isArray(actual) || !Array.isArray(start)) {
    misfit('start with', 'two strings or two arrays', actual, start);
  }
  return isEqual(actual.slice(0, start.length), start);
}

/** Whether all the keys are there or, for a negated check, any of them. */
export function hasKeys(actual: unknown, keys: unknown, negated: boolean): boolean {
  const names: unknown[] = [keys].flat();
  if (!isRecord(actual) || names.length === 0 || !names.every((key) => typeof key === 'string')) {
    misfit('have keys', 'an object and one or more strings', actual, keys);
  }
  const isThere = (key: string) => Object.hasOwn(actual, key);
  return negated ? names.some(isThere) : names.every(isThere);
}

export function hasSize(actual: unknown, size: unknown): boolean {
  const items = isRecord(actual) ? Object.keys(actual) : actual;
  if (!(typeof items === 'string' || Array.isArray(items)) || typeof size !== 'number') {
    misfit('have size', 'a string, array or object, and a number', actual, size);
  }
  return items.length === size;
}

/** How much greater the first is. Text from the page counts as the number that it spells. */
export function excess(operator: string, actual: unknown, limit: unknown): number {
  const digits = [actual, limit].map((value) =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : '',
  );
  if (digits.every((one) => /^-?\d+$/.test(one)))
    return Number(BigInt(digits[0]!) - BigInt(digits[1]!));
  const [a, b] = [actual, limit].map((value) =>
    typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value) ? Number(value) : value,
  );
  if (typeof a !== 'number' || typeof b !== 'number')
    misfit(operator, 'two numbers', actual, limit);
  return a - b;
}
