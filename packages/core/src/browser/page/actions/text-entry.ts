// Filling a field, and typing into it.
import type { Key } from '../../../shared/model/link.ts';
import { counted } from '../../../shared/text/wording.ts';
import { focusedElement } from '../../dom/flat-tree.ts';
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

const hasCaret = (field: HTMLElement): field is HTMLInputElement | HTMLTextAreaElement =>
  (isA(field, HTMLInputElement) || isA(field, HTMLTextAreaElement)) &&
  field.selectionStart !== null;

/** The caret goes to the end, unless the app puts it elsewhere, as a mask does. Tells whether a script could see to that. */
async function focusAtEnd(page: Page, field: HTMLElement): Promise<boolean> {
  if (hasCaret(field)) field.setSelectionRange(field.value.length, field.value.length);
  const timers = page.clock.timers.pending.size + page.clock.timers.frames.size;
  takeFocus(field);
  if (page.clock.timers.pending.size + page.clock.timers.frames.size > timers) await page.catchUp();
  const selection = field.ownerDocument.getSelection();
  if ('value' in field) return hasCaret(field) || field.value === '' || String(selection) !== '';
  if (selection?.isCollapsed) {
    selection.selectAllChildren(field);
    selection.collapseToEnd();
  }
  return true;
}

/** The app may pass the focus on to another field, as the boxes for a code do. */
function ensureTakesKeys(field: HTMLElement, typed: number): void {
  if (hasFocus(field) || focusedElement()?.matches(':read-write')) return;
  const change = field.isConnected ? 'lost the focus' : 'was taken off the page';
  throw refusal(
    field,
    `${change} after ${counted(typed, 'key')}, and the rest of the text would go nowhere`,
  );
}

export async function type(page: Page, field: HTMLElement, text: string): Promise<void> {
  if (isPicked(field)) return fill(page, field, text);
  await ensureReadyForText(page, field);
  if (field.matches('input[type=number]') && /[^\d.eE+-]/.test(text)) ensureTakesText(field, text);
  const tap = (key: Key): Promise<void> => page.device.press(['down', key], ['up', key]);
  await page.perform(async () => {
    // An email or number field has no caret that a script could move.
    if (!hasFocus(field) && !(await focusAtEnd(page, field))) await tap(namedKey('End'));
    for (const [typed, character] of [...text].entries()) {
      ensureTakesKeys(field, typed);
      await tap(keyOfCharacter(character));
    }
  });
}
