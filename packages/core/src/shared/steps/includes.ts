interface Options {
  /** For a `part` that is no expectation. */
  emptyFitsAny?: boolean;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether each part can be given an item of its own. An earlier part may have to take another. */
function eachHasItem(parts: unknown[], items: unknown[], options: Options): boolean {
  const fits = parts.map((part) =>
    items.flatMap((item, at) => (includes(item, part, options) ? at : [])),
  );
  const takers = new Map<number, number>();
  const place = (part: number, tried: Set<number>): boolean =>
    fits[part]!.some((item) => {
      if (tried.has(item)) return false;
      const taker = takers.get(item);
      tried.add(item);
      return (taker === undefined || place(taker, tried)) && Boolean(takers.set(item, part));
    });
  return parts.every((_, part) => place(part, new Set()));
}

/**
 * Whether `whole` has all that `part` has, at any depth, and in lists in any order. No item counts
 * twice, and an empty list stands for itself.
 */
export function includes(whole: unknown, part: unknown, options: Options = {}): boolean {
  if (isObject(part)) {
    return (
      isObject(whole) &&
      Object.entries(part).every(
        ([key, value]) => key in whole && includes(whole[key], value, options),
      )
    );
  }
  if (!Array.isArray(part)) return whole === part;
  return (
    Array.isArray(whole) &&
    (part.length === 0 && !options.emptyFitsAny
      ? whole.length === 0
      : eachHasItem(part, whole, options))
  );
}
