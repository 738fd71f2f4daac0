// Input without `realistic`: the events of Ember's test helpers, sent straight to the element.
import type { ClickOptions } from '../../../shared/labels/target.ts';
import { controlOf } from '../../dom/controls.ts';
import { focusedElement, isWithin } from '../../dom/flat-tree.ts';
import { testHelpers as ember } from '../../dom/test-root.ts';
import { sleep } from '../../scenario/real-time.ts';
import { contentOf, ensureTakesText } from '../actions/field-value.ts';
import * as keyboard from '../actions/keyboard.ts';
import { findOption } from '../actions/picking.ts';
import * as pointer from '../actions/pointer.ts';
import * as textEntry from '../actions/text-entry.ts';
import { announce } from '../devices/device.ts';
import { flagsOf, keyEvent, keyOfCharacter, parseChord } from '../devices/keys.ts';
import { ensureNativelyEnabled, ensureWritable, refusal } from '../gate.ts';
import type { Action, Page } from '../page.ts';
import { isA } from '../../dom/frames.ts';

/** The helpers' events do not leave a shadow root. In one, the simulated device takes over. */
export const canReach = (element: Element): boolean => element.getRootNode() === document;

export function sending(type: string): Action<[element: HTMLElement]> {
  return (page, element) => page.unlessHeld(ember().triggerEvent(element, type, {}, true));
}

export async function click(
  page: Page,
  element: HTMLElement,
  options: ClickOptions = {},
): Promise<void> {
  if (!canReach(element)) return pointer.click(page, element, options);
  const { button, count } = options;
  ensureNativelyEnabled(element);
  if (button !== 'right')
    return page.unlessHeld(ember()[count === 2 ? 'doubleClick' : 'click'](element));
  await page.unlessHeld(ember().triggerEvent(element, 'mousedown', { button: 2, buttons: 2 }));
  // Ember's helper would send a plain event, without the position at which menus open.
  const { left, top } = element.getBoundingClientRect();
  const place = { button: 2, buttons: 2, clientX: left + 1, clientY: top + 1 };
  element.dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...place }),
  );
  await page.unlessHeld(ember().triggerEvent(element, 'mouseup', { button: 2 }, true));
}

export async function focus(page: Page, wanted: HTMLElement): Promise<void> {
  if (!canReach(wanted)) return keyboard.focus(page, wanted);
  const control = controlOf(wanted);
  ensureNativelyEnabled(control);
  const isFocusable =
    control.tabIndex >= 0 || control.hasAttribute('tabindex') || control.isContentEditable;
  if (!isFocusable) throw refusal(control, 'cannot take the focus');
  await page.unlessHeld(ember().focus(control));
}

export async function press(
  page: Page,
  chord: string,
  options: keyboard.PressOptions = {},
): Promise<void> {
  const { element, only } = options;
  if (!element || !canReach(element)) return keyboard.press(page, chord, options);
  ensureNativelyEnabled(element);
  const focused = focusedElement();
  // As with a real keyboard, a key goes to what has the focus, if that lies in the element.
  const target = focused && isWithin(focused, element) ? focused : element;
  const { held, key } = parseChord(chord);
  const code = [...key.key].length === 1 && key.key !== ' ' ? key.key.toUpperCase() : key.keyCode;
  for (const type of only
    ? ([`key${only}`] as const)
    : (['keydown', 'keypress', 'keyup'] as const)) {
    // The helper takes upper case only, so the exact `key` goes in with the modifiers.
    if (!target.matches(':disabled'))
      await page.unlessHeld(
        ember().triggerKeyEvent(target, type, code, { ...flagsOf(held), key: key.key } as object),
      );
  }
}

export async function fill(page: Page, field: HTMLElement, text: string): Promise<void> {
  await (canReach(field) ? fillIn : textEntry.fill)(page, field, text);
}

/** Ember's `fillIn`, without its ways of silently doing something else than was asked. */
export async function fillIn(page: Page, field: HTMLElement, text: string): Promise<void> {
  ensureNativelyEnabled(field);
  ensureWritable(field);
  let value = text;
  if (isA(field, HTMLSelectElement))
    ({ value } = findOption(field, text, { by: ['value', 'label'], mayBeHidden: true }));
  else ensureTakesText(field, text);
  // `fillIn` sets the HTML of a contenteditable element.
  if (!('value' in field)) value = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  await page.unlessHeld(ember().fillIn(field, value));
}

/** Ember's `typeIn` loses what a number or date field drops half way, and names keys in upper case. */
export async function type(page: Page, field: HTMLElement, text: string): Promise<void> {
  if (!canReach(field)) return textEntry.type(page, field, text);
  if (isA(field, HTMLSelectElement)) return fill(page, field, text);
  ensureNativelyEnabled(field);
  ensureWritable(field);
  await page.unlessHeld(ember().focus(field));
  let typed = contentOf(field);
  if (field.matches('[type=range], [type=color]')) return fill(page, field, text);
  ensureTakesText(
    field,
    field.matches('[type=text], input:not([type]), textarea') ? text : typed + text,
  );
  for (const character of text) {
    const key = keyOfCharacter(character);
    for (const type of ['keydown', 'keypress']) field.dispatchEvent(keyEvent(type, key));
    await Promise.resolve();
    if ('value' in field) {
      const { maxLength } = field as HTMLInputElement;
      if (maxLength >= 0 && typed.length >= maxLength) ensureTakesText(field, typed + character);
      field.value = typed += character;
    } else {
      field.append(character);
      field.normalize();
    }
    const written = contentOf(field);
    announce(field, 'input');
    await Promise.resolve();
    field.dispatchEvent(keyEvent('keyup', key));
    await sleep(0);
    // The app has changed it, as a mask does.
    if (contentOf(field) !== written) typed = contentOf(field);
  }
  announce(field, 'change');
  await page.unlessHeld(ember().settled());
}
