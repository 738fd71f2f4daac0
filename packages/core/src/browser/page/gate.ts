// The one gate that every action passes: could a person do this to the element?
import { failedCheck } from '../../shared/steps/check.ts';
import { isDisabled, isNativelyDisabled } from '../dom/controls.ts';
import { lineageOf } from '../dom/flat-tree.ts';
import { tagOf } from '../dom/tag-of.ts';
import { Visibility } from '../dom/visibility.ts';
import { subjectOf } from '../lookup/subject.ts';

export interface Needs {
  /** A disabled control can still be pointed at. */
  mayBeDisabled?: boolean;
  /** Keys go to what has the focus, even while it moves. */
  mayMove?: boolean;
}

export function refusal(subject: Element | string, obstacle: string): Error {
  return failedCheck(`${typeof subject === 'string' ? subject : subjectOf(subject)} ${obstacle}.`);
}

interface EnabledCheck {
  /** What the message calls the element. By default its label, or a description of it. */
  subject?: string;
  /** By default, `aria-disabled` and the elements around it count too. */
  isDisabled?: (element: Element) => boolean;
}

/** Throws `… is disabled.` if it is. */
export function ensureEnabled(element: Element, check: EnabledCheck = {}): void {
  if ((check.isDisabled ?? isDisabled)(element))
    throw refusal(check.subject ?? element, 'is disabled');
}

/** As Ember's helpers see it: `aria-disabled` does not count. */
export function ensureNativelyEnabled(element: Element, subject?: string): void {
  ensureEnabled(element, { subject, isDisabled: isNativelyDisabled });
}

export function ensureWritable(field: HTMLElement, isReadOnlyByAria = false): void {
  if (isReadOnlyByAria || Reflect.get(field, 'readOnly')) throw refusal(field, 'is read-only');
}

/** Throws unless it is shown, enabled and not inert. Gives the element that a person sees for it. */
export function ensureActionable(element: Element, { mayBeDisabled }: Needs = {}): Element {
  const visibility = new Visibility();
  const visible = visibility.visibleElementFor(element);
  if (!visible) throw refusal(element, `is not shown: ${visibility.whyHidden(element)}`);
  if (!mayBeDisabled) ensureEnabled(element);
  // A modal dialog is free of what is inert around it.
  const barrier = lineageOf(element).find((one) => one.matches('[inert], :modal'));
  if (barrier?.hasAttribute('inert'))
    throw refusal(element, `is inert: ${tagOf(barrier)} has the inert attribute`);
  return visible;
}
