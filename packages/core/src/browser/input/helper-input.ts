// Input without `realistic`: the events of Ember's test helpers, sent straight to the element.
import * as ember from '@ember/test-helpers';
import { listOf, quote } from '../../shared/text/wording.ts';
import { controlOf, isNativelyDisabled } from '../page/controls.ts';
import { focusedElement, isWithin } from '../page/flat-tree.ts';
import { sleep } from '../scenario/real-time.ts';
import { unlessHeld } from '../waiting/holding.ts';
import { announce } from './device.ts';
import { checkTakes, contentOf } from './field-value.ts';
import type { KeyMotion } from './keyboard.ts';
import { flagsOf, keyEvent, keyOfCharacter, parseChord } from './keys.ts';
import type { ClickOptions } from './pointer.ts';
import { refusal } from './reach.ts';

const patient =
  <Args extends unknown[]>(helper: (...args: Args) => Promise<unknown>) =>
  (...args: Args): Promise<void> =>
    unlessHeld(helper(...args));

const click = patient(ember.click);
const doubleClick = patient(ember.doubleClick);
const fillIn = patient(ember.fillIn);
const focus = patient(ember.focus);
const settled = patient(ember.settled);
const triggerEvent = patient(ember.triggerEvent);
const triggerKeyEvent = patient(ember.triggerKeyEvent);

function usable<Kind extends Element>(element: Kind): Kind {
  if (isNativelyDisabled(element)) throw refusal(element, 'is disabled');
  return element;
}

function writable(field: HTMLElement): HTMLElement {
  if ('readOnly' in usable(field) && Reflect.get(field, 'readOnly'))
    throw refusal(field, 'is read-only');
  return field;
}

export async function helperClick(
  element: HTMLElement,
  { button, count }: ClickOptions,
): Promise<void> {
  usable(element);
  if (button !== 'right') return count === 2 ? doubleClick(element) : click(element);
  await triggerEvent(element, 'mousedown', { button: 2, buttons: 2 });
  // Ember's helper would send a plain event, without the position at which menus open.
  const { left, top } = element.getBoundingClientRect();
  const pointer = { button: 2, buttons: 2, clientX: left + 1, clientY: top + 1 };
  element.dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...pointer }),
  );
  await triggerEvent(element, 'mouseup', { button: 2 }, true);
}

export async function helperFocus(wanted: HTMLElement): Promise<void> {
  const control = usable(controlOf(wanted));
  const isFocusable =
    control.tabIndex >= 0 || control.hasAttribute('tabindex') || control.isContentEditable;
  if (!isFocusable) throw refusal(control, 'cannot take the focus');
  await focus(control);
}

export async function helperPress(
  chord: string,
  element: HTMLElement,
  only?: KeyMotion,
): Promise<void> {
  const focused = focusedElement();
  // As with a real keyboard, a key goes to what has the focus, if that lies in the element.
  const target = focused && isWithin(focused, usable(element)) ? focused : element;
  const { held, key } = parseChord(chord);
  const code = [...key.key].length === 1 && key.key !== ' ' ? key.key.toUpperCase() : key.keyCode;
  for (const type of only
    ? ([`key${only}`] as const)
    : (['keydown', 'keypress', 'keyup'] as const)) {
    // The helper takes upper case only, so the exact `key` goes in with the modifiers.
    if (!target.matches(':disabled'))
      await triggerKeyEvent(target, type, code, { ...flagsOf(held), key: key.key } as object);
  }
}

function optionValue({ options }: HTMLSelectElement, text: string): string {
  const all = [...options];
  const option = all.find(({ value }) => value === text) ?? all.find(({ label }) => label === text);
  if (option?.matches(':disabled')) throw new Error(`"${text}" is disabled.`);
  if (option) return option.value;
  throw new Error(
    `There is no option ${quote(text)}. The options: ${listOf(all.map(({ label }) => quote(label)))}.`,
  );
}

/** Ember's `fillIn`, without its ways of silently doing something else than was asked. */
export async function helperFill(field: HTMLElement, text: string): Promise<void> {
  if (writable(field) instanceof HTMLSelectElement)
    return fillIn(field, optionValue(field as HTMLSelectElement, text));
  checkTakes(field, text);
  // `fillIn` sets the HTML of a contenteditable element.
  await fillIn(
    field,
    'value' in field ? text : text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  );
}

/** Ember's `typeIn` loses what a number or date field drops half way, and names keys in upper case. */
export async function helperType(field: HTMLElement, text: string): Promise<void> {
  if (writable(field) instanceof HTMLSelectElement) return helperFill(field, text);
  await focus(field);
  let typed = contentOf(field);
  if (field.matches('[type=range], [type=color]')) return helperFill(field, text);
  checkTakes(
    field,
    field.matches('[type=text], input:not([type]), textarea') ? text : typed + text,
  );
  for (const character of text) {
    const key = keyOfCharacter(character);
    for (const type of ['keydown', 'keypress']) field.dispatchEvent(keyEvent(type, key));
    await Promise.resolve();
    if ('value' in field) {
      const { maxLength } = field as HTMLInputElement;
      if (maxLength >= 0 && typed.length >= maxLength) checkTakes(field, typed + character);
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
  await settled();
}
