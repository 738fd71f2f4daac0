import { selfOrSingle } from './single.ts';

const TEXTLESS = ['button', 'checkbox', 'file', 'hidden', 'image', 'radio', 'reset', 'submit'];
const CONTROLS = `textarea, select, input:not(${TEXTLESS.map((type) => `[type=${type}]`).join()})`;
const EDITORS = '[contenteditable]:not([contenteditable=false])';

/**
 * The element if it takes text, or else the one element in it that does. Throws otherwise.
 * @example findEditable(findSingleByLabel('the Title-Field'));
 */
export function findEditable(element: Element, includeContentEditable = true): HTMLElement {
  if (includeContentEditable && element instanceof HTMLElement && element.isContentEditable) {
    return element;
  }
  const selector = includeContentEditable ? `${CONTROLS}, ${EDITORS}` : CONTROLS;
  return selfOrSingle(element, selector, 'editable element');
}
