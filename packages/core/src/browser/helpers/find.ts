import { getRootElement } from '@ember/test-helpers';
import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { single } from '../lookup/single.ts';
import { currentPage } from '../page/current-page.ts';
import './connect-to-ember.ts';

/**
 * The elements that a label finds, with the label and its selector.
 * @param parent Where to search, in place of the test root.
 * @example const [elements, label, selector] = findByLabel('the Title of a Post');
 */
export function findByLabel(label: string, parent: ParentNode = getRootElement()): LabelMatch {
  return currentPage().search(label, parent);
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
  return single(findByLabel(label, parent));
}
