/**
 * How often a text has a part, without cutting a number.
 * @example countText('1 item, 11 items', '1 item'); // 1
 */
export function countText(text: string, part: string): number {
  const [startsNumber, endsNumber] = [/^\p{Nd}/u.test(part), /\p{Nd}$/u.test(part)];
  let count = 0;
  for (let at = text.indexOf(part); at >= 0;) {
    const end = at + part.length;
    const cutsBefore = startsNumber && /\p{Nd}[.,]?$/u.test(text.slice(Math.max(at - 2, 0), at));
    const cutsAfter = endsNumber && /^[.,]?\p{Nd}/u.test(text.slice(end, end + 2));
    const isWhole = !cutsBefore && !cutsAfter;
    count += Number(isWhole);
    at = part === '' ? -1 : text.indexOf(part, isWhole ? end : at + 1);
  }
  return count;
}

/**
 * Whether a text has a part, without cutting a number: "1 item" is not in "11 items", nor "$12" in "$12.50".
 * @example containsText('25kg', '25'); // true
 */
export function containsText(text: string, part: string): boolean {
  return countText(text, part) > 0;
}
