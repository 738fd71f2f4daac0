import type { Location } from '@cucumber/messages';
import type { DescriptionLine } from '../../shared/model/feature.ts';

export interface Described {
  location: Location;
  description: string;
}

/** Messages hold a description as one string without its comments, so its lines are looked up. */
export function descriptionLines(node: Described, lines: readonly string[]): DescriptionLine[] {
  // Only a feature has a language, and in Yadda's dialect its text may stand above its header.
  let line = 'language' in node ? 0 : node.location.line;
  return node.description
    .split('\n')
    .map((text) => text.trim())
    .filter(Boolean)
    .map((text) => {
      while (line < lines.length && lines[line]?.trim() !== text) line++;
      return { text, line: ++line };
    });
}
