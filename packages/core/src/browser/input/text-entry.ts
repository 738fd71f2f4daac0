// Filling a field, and typing into it.
import { currentScenario } from '../scenario/current-scenario.ts';
import { eventually, whenPossible } from '../waiting/patience.ts';
import { acting } from './acting.ts';
import { announce, setValue } from './device.ts';
import { checkTakes, contentOf, isPicked, optionFor } from './field-value.ts';
import { hands, type Stroke } from './hands.ts';
import { hasFocus, takeFocus } from './keyboard.ts';
import { keyOfCharacter, namedKey } from './keys.ts';
import { listening, listenUntil } from './listening.ts';
import { reach, refusal } from './reach.ts';

async function readyForText(field: HTMLElement): Promise<void> {
  await reach(field, { mayMove: true });
  if (field.ariaReadOnly === 'true' || ('readOnly' in field && field.readOnly))
    throw refusal(field, 'is read-only');
}

/** Filling a field finishes it. The browser would send `change` once more when the focus leaves. */
function commit(field: HTMLElement): void {
  if (!('value' in field)) return;
  announce(field, 'change');
  const done = new AbortController();
  const listen = listenUntil(done.signal);
  const inTree = { target: field.getRootNode() };
  listen('input focusout', ({ target }) => target === field && done.abort(), inTree);
  listen(
    'change',
    (event) => event.target === field && event.isTrusted && event.stopImmediatePropagation(),
    inTree,
  );
  currentScenario().teardown(() => done.abort());
}

/** An editor may cancel the browser's input, and make the change itself. */
async function isTakenBy(field: HTMLElement, enter: () => Promise<void>): Promise<boolean> {
  const before = contentOf(field);
  let hasInput = false;
  await listening((listen) => {
    listen('input', () => (hasInput = true));
    return enter();
  });
  return (
    hasInput ||
    eventually(() => contentOf(field) !== before || Promise.reject(new Error())).catch(() => false)
  );
}

export async function fillWith(field: HTMLElement, text: string): Promise<void> {
  const own = await hands();
  const option = await whenPossible(async () => {
    await readyForText(field);
    return field instanceof HTMLSelectElement ? optionFor(field, text) : checkTakes(field, text);
  });
  await acting(async () => {
    takeFocus(field);
    const before = 'value' in field ? field.value : undefined;
    if (option) {
      const others = [...(field as HTMLSelectElement).selectedOptions].filter(
        (one) => one !== option,
      );
      if (option.selected && others.length === 0) return;
      (field as HTMLSelectElement).selectedIndex = option.index;
      announce(field, 'input', 'change');
    } else if (isPicked(field)) {
      setValue(field, text);
      if (before !== (field as HTMLInputElement).value) announce(field, 'input', 'change');
    } else if (before !== '' || text !== '') {
      if (!hasFocus(field)) throw refusal(field, 'has lost the focus before it could be filled');
      const isTaken = await isTakenBy(field, () => own.device.replaceText(field, text));
      if (!isTaken && contentOf(field) !== text) throw refusal(field, 'has refused the text');
      if (before !== text) commit(field);
    }
  });
}

/** Unless the app has selected something as the field got the focus. */
function moveCaretToEnd(field: HTMLElement): boolean {
  const selection = getSelection();
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) {
    const { selectionStart, selectionEnd, value } = field;
    if (selectionStart === null) return value === '' || String(selection) !== '';
    if (selectionStart === selectionEnd) field.setSelectionRange(value.length, value.length);
  } else if (selection?.isCollapsed) {
    selection.selectAllChildren(field);
    selection.collapseToEnd();
  }
  return true;
}

export async function typeInto(field: HTMLElement, text: string): Promise<void> {
  if (isPicked(field)) return fillWith(field, text);
  const own = await hands();
  await whenPossible(() => readyForText(field));
  if (field.matches('input[type=number]') && /[^\d.eE+-]/.test(text)) checkTakes(field, text);
  const tap = (key: Stroke[1]): Promise<void> => own.strike(['down', key], ['up', key]);
  await acting(async () => {
    const hadFocus = hasFocus(field);
    takeFocus(field);
    // An email or number field has no caret that a script could move.
    if (!hadFocus && !moveCaretToEnd(field)) await tap(namedKey('End'));
    for (const character of text) await tap(keyOfCharacter(character));
  });
}
