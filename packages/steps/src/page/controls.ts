// A label often names a wrapper, while a step is about the control in it.
import type { LabelMatch } from '@ember-yadda/core';
import { findEditable } from '@ember-yadda/core/dom-helpers';
import {
  controlOf,
  isDisabled,
  isRealistic,
  quoteLabel,
  selfOrSingle,
  single,
} from '@ember-yadda/core/step-kit';
import { narrowed } from '../checks/matches.ts';

const DISABLED = ':disabled, [aria-disabled="true"]';
const STATEFUL =
  'a[href], button, fieldset, input, option, select, summary, textarea, [aria-disabled], [contenteditable], [tabindex]';
const TAKES_TEXT =
  ':read-write, select, textarea, input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox], [type=radio]), [role=combobox], [role=listbox]';

/** Throws for a wrapper around several controls that are not all enabled: it has no one state. */
export function isControlDisabled(match: LabelMatch): boolean {
  const control = controlOf(single(match));
  if (isRealistic() ? isDisabled(control) : control.matches(DISABLED)) return true;
  const inside = control.matches(STATEFUL) ? 0 : control.querySelectorAll(DISABLED).length;
  if (inside === 0) return false;
  throw new Error(
    `${quoteLabel(match[1])} is no control, but holds several, ${inside} of them disabled. Name one of them.`,
  );
}

/** The element or its label's control if that matches, or else its one matching descendant. */
export function controlMatching(
  element: HTMLElement,
  selector: string,
  what?: string,
): HTMLElement {
  const own = (element instanceof HTMLLabelElement && element.control) || element;
  return selfOrSingle(own.matches(selector) ? own : element, selector, what);
}

/** Refuses to act on what a user could not, a control in a disabled `<fieldset>` included. */
export function usable<T extends HTMLElement>(element: T, name: string): T {
  if (element.matches(':disabled')) throw new Error(`${quoteLabel(name)} is disabled.`);
  return element;
}

export function singleField(match: LabelMatch): HTMLElement {
  return single(narrowed(match, (element) => element.matches(TAKES_TEXT)));
}

export function singleClickable(match: LabelMatch): HTMLElement {
  return single(narrowed(match, (element) => !element.matches(TAKES_TEXT)));
}

export function editableOf(match: LabelMatch): HTMLElement {
  const element = singleField(match);
  const own =
    element instanceof HTMLLabelElement && !element.contains(element.control) && element.control;
  const field = usable(findEditable(own || element), match[1]);
  if ('readOnly' in field && field.readOnly)
    throw new Error(`${quoteLabel(match[1])} is read-only.`);
  return field;
}

/** Several for a `<select multiple>`. */
export function valuesOf(element: HTMLElement): [string, ...string[]] {
  const field = element instanceof HTMLInputElement ? element : findEditable(element);
  const others = field instanceof HTMLSelectElement ? [...field.selectedOptions].slice(1) : [];
  return [
    'value' in field ? String(field.value) : field.textContent,
    ...others.map(({ value }) => value),
  ];
}
