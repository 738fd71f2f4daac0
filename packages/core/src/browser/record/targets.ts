// Which element a person's input is meant for.
import { lineageOf, parentOf } from '../dom/flat-tree.ts';
import { isControl } from '../dom/roles.ts';

const TEXTLESS = 'checkbox radio file button submit reset image'.split(' ');
const TEXT_FIELDS = `textarea, input:not(${TEXTLESS.map((type) => `[type=${type}]`).join()})`;

export const takesText = (element: Element): boolean =>
  element.matches(TEXT_FIELDS) || (element as HTMLElement).isContentEditable;

export const textIn = (field: Element): string =>
  field.matches(TEXT_FIELDS)
    ? (field as HTMLInputElement).value
    : (field as HTMLElement).innerText.replace(/\n$/, '');

export const looksClickable = (element: Element | null): boolean =>
  element !== null && getComputedStyle(element).cursor === 'pointer';

/** The control that the element is part of, or whose label it is in. */
export function controlAround(element: Element): Element | undefined {
  for (const one of lineageOf(element)) {
    const control = isControl(one) ? one : one instanceof HTMLLabelElement && one.control;
    if (control) return control;
  }
  return undefined;
}

/** Outside a control, a part inherits the pointing hand from the whole that handles the click. */
export function clickedIn(element: Element): Element {
  const parent = parentOf(element);
  const isPart = looksClickable(element) && looksClickable(parent) && !element.textContent.trim();
  return controlAround(element) ?? (isPart ? clickedIn(parent!) : element);
}
