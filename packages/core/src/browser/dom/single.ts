import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { explainLookup } from '../lookup/explain-lookup.ts';
import { isRecorded } from '../lookup/label-lookups.ts';

/**
 * The one element that a label has found. Throws if there are none or several.
 * @example 'When I rate $element'(match) { single(match).click(); }
 */
export function single(match: LabelMatch): HTMLElement {
  const [elements, label] = match;
  if (elements[0] && elements.length === 1) return elements[0];
  const lines = isRecorded(match) ? [] : explainLookup(match);
  throw new Error(
    `Expected one element for "${label}", but found ${elements.length}.` +
      lines.map(([heading, text]) => `\n  ${`${heading}:`.padEnd(11)} ${text}`).join(''),
  );
}

/**
 * The element if it fits the selector, or else the one element in it that does. Throws otherwise.
 * @param what Names such an element in the error.
 * @example selfOrSingle(single(match), 'input[type=range]', 'slider');
 */
export function selfOrSingle(element: Element, selector: string, what = selector): HTMLElement {
  if (element.matches(selector)) return element as HTMLElement;
  const inside = element.querySelectorAll<HTMLElement>(selector);
  if (inside[0] && inside.length === 1) return inside[0];
  throw new Error(
    `Expected the <${element.localName}> to be or hold one ${what}, but it holds ${inside.length}.`,
  );
}
