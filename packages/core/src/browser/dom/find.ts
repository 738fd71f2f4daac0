import { getRootElement } from '@ember/test-helpers';
import { explainLookup } from '../lookup/explain-lookup.ts';
import { findByLabelIn, type LabelMatch } from '../lookup/find-by-label.ts';
import { isRecorded } from '../lookup/label-lookups.ts';
import { provideTestRoot } from '../lookup/test-root.ts';

provideTestRoot(getRootElement);

/**
 * The elements that a label finds, with the label and its selector.
 * @param parent Where to search, in place of the test root.
 * @example const [elements, label, selector] = findByLabel('the Title of a Post');
 */
export function findByLabel(label: string, parent: ParentNode = getRootElement()): LabelMatch {
  return findByLabelIn(parent, label);
}

/**
 * The elements that a label finds, in page order.
 * @example findAllByLabel('Posts').length;
 */
export function findAllByLabel(label: string, parent?: ParentNode): HTMLElement[] {
  return findByLabel(label, parent)[0];
}

/**
 * The one element that a label finds. Throws if there are none or several.
 * @example findSingleByLabel('the 2nd Post').textContent;
 */
export function findSingleByLabel(label: string, parent?: ParentNode): HTMLElement {
  const match = findByLabel(label, parent);
  const [elements] = match;
  if (elements[0] && elements.length === 1) return elements[0];
  const lines = isRecorded(match) ? [] : explainLookup(match);
  throw new Error(
    `Expected one element for "${label}", but found ${elements.length}.` +
      lines.map(([heading, text]) => `\n  ${`${heading}:`.padEnd(11)} ${text}`).join(''),
  );
}
