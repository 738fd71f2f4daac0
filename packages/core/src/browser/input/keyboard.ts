// Focusing, and pressing keys.
import { controlOf } from '../page/controls.ts';
import { focusedElement, isWithin } from '../page/flat-tree.ts';
import { FRAMEWORK_UI } from '../page/test-root.ts';
import { whenPossible } from '../waiting/patience.ts';
import { acting } from './acting.ts';
import { hands, type Stroke } from './hands.ts';
import { namedKey, parseChord, shifted } from './keys.ts';
import { reach, refusal } from './reach.ts';

export type KeyMotion = 'down' | 'up';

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

export async function focusOn(wanted: HTMLElement): Promise<void> {
  const element = controlOf(wanted);
  await whenPossible(() => reach(element, { mayMove: true }));
  await acting(() => takeFocus(element));
}

export async function pressKeys(chord: string, only?: KeyMotion): Promise<void> {
  const { held, key } = parseChord(chord);
  const keys = [...held.map(namedKey), held.includes('Shift') ? shifted(key) : key];
  const downs = keys.map((one): Stroke => ['down', one]);
  const ups = keys.toReversed().map((one): Stroke => ['up', one]);
  const own = await hands();
  const focused = focusedElement();
  if (focused instanceof HTMLElement && focused.closest(FRAMEWORK_UI)) focused.blur();
  await acting(() => own.strike(...(only === 'up' ? [] : downs), ...(only === 'down' ? [] : ups)));
}
