// A label often names a wrapper, while a step is about the control in it.
import type { LabelMatch } from '@ember-yadda/core';
import {
  controlOf,
  counted,
  currentPage,
  quoteLabel,
  selfOrSingle,
  single,
} from '@ember-yadda/core/step-kit';

const STATEFUL =
  'a[href], button, fieldset, input, option, select, summary, textarea, [aria-disabled], [contenteditable], [tabindex]';

/** `instanceof` is false for an element in a frame. */
export function isTag<Name extends keyof HTMLElementTagNameMap>(
  element: unknown,
  name: Name,
): element is HTMLElementTagNameMap[Name] {
  return (element as Element).localName === name;
}

export function hasValue(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return element.matches('input, textarea');
}

/** Throws for a wrapper around several controls that are not all enabled: it has no one state. */
export function isControlDisabled(match: LabelMatch): boolean {
  const control = controlOf(single(match));
  if (currentPage().isDisabled(control)) return true;
  if (control.matches(STATEFUL)) return false;
  const { length } = control.querySelectorAll(':disabled, [aria-disabled="true"]');
  if (length === 0) return false;
  throw new Error(
    `${quoteLabel(match[1])} contains several controls, among them ${counted(length, 'disabled one')}. Name the control that you mean, such as \`the "Email" field\`.`,
  );
}

/** The element or its label's control if that matches, or else its one matching descendant. */
export function controlMatching(
  element: HTMLElement,
  selector: string,
  what?: string,
): HTMLElement {
  const own = (isTag(element, 'label') && element.control) || element;
  return selfOrSingle(own.matches(selector) ? own : element, selector, what);
}
