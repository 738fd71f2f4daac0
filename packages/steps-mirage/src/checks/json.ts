import type { Attributes } from '../mirage/server.ts';

export function isObject(value: unknown): value is Attributes {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value of a JSON text, or undefined if it is not JSON. */
export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether `whole` has all that `part` has, at any depth. An empty list stands for itself. */
export function includes(whole: unknown, part: unknown): boolean {
  if (isObject(part)) {
    return (
      isObject(whole) &&
      Object.entries(part).every(
        ([key, value]) => Object.hasOwn(whole, key) && includes(whole[key], value),
      )
    );
  }
  if (!Array.isArray(part)) return whole === part;
  if (!Array.isArray(whole) || whole.length < part.length) return false;
  if (part.length === 0) return whole.length === 0;
  return part.every((wanted) => whole.some((item) => includes(item, wanted)));
}
