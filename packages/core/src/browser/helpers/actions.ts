// Ember's test helpers, aimed by label. Each needs exactly one match, and waits for the app to settle.
import { click, doubleClick, triggerEvent, triggerKeyEvent } from '@ember/test-helpers';
import { rememberLabel } from '../lookup/subject.ts';
import { currentPage } from '../page/current-page.ts';
import { fillIn } from '../page/modes/helper-input.ts';
import { findEditable } from './find-within.ts';
import { findSingleByLabel } from './find.ts';

type KeyEventArguments = Parameters<typeof triggerKeyEvent>;

/** @example await clickByLabel('the Save-Button'); */
export async function clickByLabel(label: string): Promise<void> {
  await click(findSingleByLabel(label));
}

/** @example await doubleClickByLabel('the 1st Post'); */
export async function doubleClickByLabel(label: string): Promise<void> {
  await doubleClick(findSingleByLabel(label));
}

/**
 * Fills the element, or the one editable element in it. A `<select>` takes an option's value or text.
 * @example await fillInByLabel('the Title-Field', 'Final');
 */
export async function fillInByLabel(label: string, text: string): Promise<void> {
  const field = rememberLabel(findEditable(findSingleByLabel(label)), label);
  if (typeof text !== 'string' && typeof text !== 'number')
    throw new TypeError(`Filling "${label}" needs a text, not ${String(text)}.`);
  await fillIn(currentPage(), field, String(text));
}

/** @example await triggerByLabel('the Post-Form', 'submit'); */
export async function triggerByLabel(
  label: string,
  eventType: string,
  options?: Record<string, unknown>,
): Promise<void> {
  await triggerEvent(findSingleByLabel(label), eventType, options);
}

/** @example await triggerKeyByLabel('the Title-Field', 'keydown', 'Enter', { ctrlKey: true }); */
export async function triggerKeyByLabel(
  label: string,
  eventType: KeyEventArguments[1],
  key: KeyEventArguments[2],
  modifiers?: KeyEventArguments[3],
): Promise<void> {
  await triggerKeyEvent(findSingleByLabel(label), eventType, key, modifiers);
}

/** @example await mouseEnterByLabel('the Avatar'); */
export async function mouseEnterByLabel(label: string): Promise<void> {
  await triggerByLabel(label, 'mouseenter');
}

/** @example await mouseLeaveByLabel('the Avatar'); */
export async function mouseLeaveByLabel(label: string): Promise<void> {
  await triggerByLabel(label, 'mouseleave');
}
