// Focusing, and pressing keys.
import type { KeyMotion } from '../../../shared/labels/target.ts';
import { controlOf } from '../../dom/controls.ts';
import { focusedElement, isWithin } from '../../dom/flat-tree.ts';
import { FRAMEWORK_UI } from '../../dom/test-root.ts';
import type { KeyStroke } from '../devices/device.ts';
import { namedKey, parseChord, shifted } from '../devices/keys.ts';
import { ensureActionable, refusal } from '../gate.ts';
import type { Page } from '../page.ts';
import { isA } from '../../dom/frames.ts';

export interface PressOptions {
  element?: HTMLElement;
  only?: KeyMotion;
}

export function hasFocus(element: Element): boolean {
  const focused = focusedElement();
  return focused !== null && isWithin(focused, element);
}

export function takeFocus(element: HTMLElement): void {
  if (hasFocus(element)) return;
  const before = focusedElement();
  element.focus();
  // The app may pass the focus on.
  if (focusedElement() === before && !hasFocus(element))
    throw refusal(element, 'cannot take the focus');
}

export async function focus(page: Page, wanted: HTMLElement): Promise<void> {
  const element = controlOf(wanted);
  await page.aiming.at(element, { mayMove: true });
  await page.perform(() => takeFocus(element));
}

export async function press(
  page: Page,
  chord: string,
  { element, only }: PressOptions = {},
): Promise<void> {
  const { held, key } = parseChord(chord);
  if (element && hasFocus(element)) ensureActionable(element);
  else if (element) await focus(page, element);
  const keys = [...held.map(namedKey), held.includes('Shift') ? shifted(key) : key];
  const downs = only === 'up' ? [] : keys.map((one): KeyStroke => ['down', one]);
  const ups = only === 'down' ? [] : keys.toReversed().map((one): KeyStroke => ['up', one]);
  const focused = focusedElement();
  if (isA(focused, HTMLElement) && focused.closest(FRAMEWORK_UI)) focused.blur();
  await page.perform(() => page.device.press(...downs, ...ups));
}
