import { stripVTControlCharacters } from 'node:util';

const UNUSUAL = /[^ -~]/;
const QUOTED_OR_NOT = /(".*?(?:(?<!\\)"|$))|[^"]+/gs;

/**
 * Undoes what editors and pasting do unseen to a header or a step: colour codes, non-breaking and
 * zero-width spaces, tabs between words, decomposed accents. Quoted text is data, and keeps its spaces.
 */
export function tidyLine(line: string): string {
  if (!UNUSUAL.test(line)) return line;
  return stripVTControlCharacters(line).replace(
    QUOTED_OR_NOT,
    (part, quoted?: string) =>
      quoted ??
      part
        .replace(/[\t\u00A0\u2007\u202F]/g, ' ')
        .replace(/[\u200B\u2060\uFEFF]/g, '')
        .replace(
          /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}][\u0300-\u036F]{1,3}/gu,
          (letter) => letter.normalize(),
        ),
  );
}
