import type { LabelMatch } from './find-by-label.ts';

/** The lines of a failure message that tell what a label found. */
export function explainLookup([elements, label, selector]: LabelMatch): [string, string][] {
  const count = `${elements.length} element${elements.length === 1 ? '' : 's'}`;
  return [
    ['Label', label],
    ['Selector', `${selector}   (${count})`],
  ];
}
