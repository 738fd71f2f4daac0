/**
 * Whether a text has a part, without cutting a number: "1 item" is not in "11 items", nor "$12" in "$12.50".
 * @example containsText('25kg', '25'); // true
 */
export function containsText(text: string, part: string): boolean {
  const [startsNumber, endsNumber] = [/^\p{Nd}/u.test(part), /\p{Nd}$/u.test(part)];
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
    const end = at + part.length;
    const cutsBefore = startsNumber && /\p{Nd}[.,]?$/u.test(text.slice(Math.max(at - 2, 0), at));
    const cutsAfter = endsNumber && /^[.,]?\p{Nd}/u.test(text.slice(end, end + 2));
    if (!cutsBefore && !cutsAfter) return true;
  }
  return false;
}
