// Filling a field, and typing into it.
import type { Key } from '../../../shared/model/link.ts';
import { listening, listenUntil } from '../../dom/listening.ts';
import { announce, setValue } from '../devices/device.ts';
import { keyOfCharacter, namedKey } from '../devices/keys.ts';
import { ensureWritable, refusal } from '../gate.ts';
import type { Page } from '../page.ts';
import { contentOf, ensureTakesText, isPicked } from './field-value.ts';
import { hasFocus, takeFocus } from './keyboard.ts';
import { findOption } from './picking.ts';
import { isA } from '../../dom/frames.ts';

async function ensureReadyForText(page: Page, field: HTMLElement): Promise<void> {
  await page.aiming.at(field, { mayMove: true });
  ensureWritable(field, field.ariaReadOnly === 'true');
}

/** Filling a field finishes it. The browser would send `change` once more when the focus leaves. */
function commit({ signal }: Page, field: HTMLElement): void {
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
  signal.addEventListener('abort', () => done.abort());
}

/** An editor may cancel the browser's input, and make the change itself. */
async function enterText(page: Page, field: HTMLElement, text: string): Promise<void> {
  const before = contentOf(field);
  let hasInput = false;
  await listening(async (listen) => {
    listen('input', () => (hasInput = true), { target: field.ownerDocument.defaultView! });
    await page.device.replaceText(field, text);
  });
  const isTaken =
    hasInput ||
    (await page.loop.until(() => contentOf(field) === before && 'the text to be taken'));
  if (!isTaken && contentOf(field) !== text) throw refusal(field, 'has refused the text');
}

export async function fill(page: Page, field: HTMLElement, text: string): Promise<void> {
  await ensureReadyForText(page, field);
  const option = isA(field, HTMLSelectElement)
    ? findOption(field, text, { by: ['label', 'value'] })
    : ensureTakesText(field, text);
  await page.perform(async () => {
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
      await enterText(page, field, text);
      if (before !== text) commit(page, field);
    }
  });
}

/** Unless the app has selected something as the field got the focus. */
function moveCaretToEnd(field: HTMLElement): boolean {
  const selection = field.ownerDocument.getSelection();
  if (isA(field, HTMLInputElement) || isA(field, HTMLTextAreaElement)) {
    const { selectionStart, selectionEnd, value } = field;
    if (selectionStart === null) return value === '' || String(selection) !== '';
    if (selectionStart === selectionEnd) field.setSelectionRange(value.length, value.length);
  } else if (selection?.isCollapsed) {
    selection.selectAllChildren(field);
    selection.collapseToEnd();
  }
  return true;
}

export async function type(page: Page, field: HTMLElement, text: string): Promise<void> {
  if (isPicked(field)) return fill(page, field, text);
  await ensureReadyForText(page, field);
  if (field.matches('input[type=number]') && /[^\d.eE+-]/.test(text)) ensureTakesText(field, text);
  const tap = (key: Key): Promise<void> => page.device.press(['down', key], ['up', key]);
  await page.perform(async () => {
    const hadFocus = hasFocus(field);
    takeFocus(field);
    // An email or number field has no caret that a script could move.
    if (!hadFocus && !moveCaretToEnd(field)) await tap(namedKey('End'));
    for (const character of text) await tap(keyOfCharacter(character));
  });
}
