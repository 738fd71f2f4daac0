// What a release adds must not change which definition a step had before it. So phrases and label
// forms belong to an edition, and a match in an earlier edition beats any in a later one.

export const FIRST_EDITION = 1;

// A regular expression cannot hold this, so no key that an app has written is replaced by such a key.
const MARK = /\(\?#v([1-9]\d*)\)$/;

/** A key of a later edition ends in its mark: `When I go back(?#v2)`. */
export function editionOfKey(key: string): number {
  return Number(MARK.exec(key)?.[1] ?? FIRST_EDITION);
}

export function withoutEdition(key: string): string {
  return key.replace(MARK, '');
}

/** The edition that brought everyday labels. */
export const THIRD_EDITION = 3;
/** A step that had to be reworded stands behind those of every edition. */
export const REWORDED = Number.MAX_SAFE_INTEGER;
