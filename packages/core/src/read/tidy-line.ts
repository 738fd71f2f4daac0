const UNUSUAL = /[^ -~]/;
const QUOTED_OR_NOT = /(".*?(?:(?<!\\)"|$))|[^"]+/gs;

/**
 * Undoes what word processors and keyboards do unseen to a header or a step: non-breaking and
 * zero-width spaces, tabs between words, decomposed accents. Quoted text is data, and stays.
 */
export function tidyLine(line: string): string {
  if (!UNUSUAL.test(line)) return line;
  return line.replace(
    QUOTED_OR_NOT,
    (part, quoted?: string) =>
      quoted ??
      part
        .replace(/[\t\u00A0\u2007\u202F]/g, ' ')
        .replace(/[\u200B\u2060\uFEFF]/g, '')
        .replace(
          /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}][\u0300-\u036F]+/gu,
          (letter) => letter.normalize(),
        ),
  );
}
