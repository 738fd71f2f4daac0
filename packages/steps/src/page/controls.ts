// A label often names a wrapper, while a step is about the control in it.
import type { LabelMatch } from '@ember-yadda/core';
import { findEditable } from '@ember-yadda/core/dom-helpers';
import { selfOrSingle, single } from '@ember-yadda/core/step-kit';

const CONTROLS =
  'button, input:not([type=hidden]), select, textarea, fieldset, option, a[href], summary, ' +
  '[contenteditable], [tabindex], [aria-disabled]';

/** The element itself, unless it is a mere wrapper around one control. */
export function controlOf(element: HTMLElement): HTMLElement {
  const inside = element.matches(CONTROLS) ? [] : element.querySelectorAll<HTMLElement>(CONTROLS);
  return inside[0] && inside.length === 1 ? inside[0] : element;
}

const DISABLED = ':disabled, [aria-disabled="true"]';

/** Throws for a wrapper around several controls that are not all enabled: it has no one state. */
export function isDisabled(match: LabelMatch): boolean {
  const control = controlOf(single(match));
  if (control.matches(DISABLED)) return true;
  const inside = control.matches(CONTROLS) ? 0 : control.querySelectorAll(DISABLED).length;
  if (inside === 0) return false;
  throw new Error(
    `"${match[1]}" is no control, but holds several, ${inside} of them disabled. Name one of them.`,
  );
}

/** The element or its label's control if that matches, or else its one matching descendant. */
export function controlMatching(element: HTMLElement, selector: string): HTMLElement {
  const own = (element instanceof HTMLLabelElement && element.control) || element;
  return selfOrSingle(own.matches(selector) ? own : element, selector);
}

/** Refuses to act on what a user could not, a control in a disabled `<fieldset>` included. */
export function usable<T extends HTMLElement>(element: T, name: string): T {
  if (element.matches(':disabled')) throw new Error(`"${name}" is disabled.`);
  return element;
}

export function usableSingle(match: LabelMatch): HTMLElement {
  return usable(single(match), match[1]);
}

export function valueOf(element: HTMLElement): string {
  const field = element instanceof HTMLInputElement ? element : findEditable(element);
  return 'value' in field ? String(field.value) : field.textContent;
}
