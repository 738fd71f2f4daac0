import { distance } from 'fastest-levenshtein';

/** Up to `limit` of the names, those most like `wanted` first. */
export function nearest(wanted: string, names: Iterable<string>, limit = 3): string[] {
  const target = wanted.toLowerCase();
  const stem = target.replace(/[?!.:…]$/, '');
  // A name that was cut short, `Submit` for `Submit-Button`, is as near as a typo.
  const apartFrom = (name: string): number =>
    Math.min(distance(target, name), stem.length > 2 && name.includes(stem) ? 1.5 : Infinity);
  return [...new Set(names)]
    .map((name) => ({ name, apart: apartFrom(name.toLowerCase()) }))
    .sort((a, b) => a.apart - b.apart)
    .slice(0, limit)
    .map(({ name }) => name);
}

/** Whether one wrong, missing, spare or swapped letter is all that parts two words. */
export function isOneTypoApart(written: string, known: string): boolean {
  const [a, b] = [written.toLowerCase(), known.toLowerCase()];
  const apart = distance(a, b);
  if (apart !== 2 || a.length !== b.length) return apart === 1;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** Whether a word is near enough to be the known one. A longer word may have more slips. */
export function isMisspelling(written: string, known: string): boolean {
  if (known.length <= 3) return false;
  return isOneTypoApart(written, known) || (known.length > 5 && distance(written, known) === 2);
}
