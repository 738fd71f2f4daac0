// Picking an option of a native select, or files.
import { listOf, quote } from '../../../shared/text/wording.ts';
import { plainText } from '../../dom/shown-text.ts';
import { isA } from '../../dom/frames.ts';
import { listening } from '../../dom/listening.ts';
import { ensureNativelyEnabled, refusal } from '../gate.ts';
import type { Page } from '../page.ts';

interface OptionSearch {
  /** What the text is compared with, in this order. */
  by: ('label' | 'value')[];
  mayBeHidden?: boolean;
}

export function findOption(
  list: HTMLSelectElement,
  text: string,
  { by, mayBeHidden }: OptionSearch,
): HTMLOptionElement {
  const isHidden = (one: Element): boolean =>
    one !== list &&
    (one.hasAttribute('hidden') ||
      getComputedStyle(one).display === 'none' ||
      isHidden(one.parentElement!));
  const offered = [...list.options].filter((one) => mayBeHidden || !isHidden(one));
  const [option] = by.flatMap((key) =>
    offered.filter(({ label, value }) =>
      key === 'value' ? value === text : plainText(label) === plainText(text),
    ),
  );
  if (!option)
    throw new Error(
      `There is no option ${quote(text)}. The options: ${listOf(offered.map(({ label }) => quote(label)))}.`,
    );
  ensureNativelyEnabled(option, `"${text}"`);
  return option;
}

export async function select(
  page: Page,
  list: HTMLSelectElement,
  text: string,
  isStrict = true,
): Promise<void> {
  ensureNativelyEnabled(list);
  const option = findOption(list, text, { by: ['label'], mayBeHidden: !isStrict });
  await page.act(async () => {
    await page.focusQuietly(list);
    if (isStrict && option.selected) return;
    option.selected = true;
    await page.announceChange(list);
  }, list);
}

/** Clicks a button, and gives the file input whose picker that would have opened. */
async function inputOpenedBy(page: Page, button: HTMLElement): Promise<HTMLInputElement> {
  let opened: HTMLInputElement | undefined;
  let isClicking = true;
  const isNoted = (input: unknown): boolean => {
    const isFileInput = isClicking && isA(input, HTMLInputElement) && input.type === 'file';
    if (isFileInput) opened = input;
    return isFileInput;
  };
  // The input may be on no page, and its click is then heard nowhere.
  for (const name of ['click', 'showPicker'])
    page.patches.wrap(HTMLInputElement.prototype, name, (call, self) =>
      isNoted(self) ? undefined : call(),
    );
  await listening(async (listen) => {
    listen('click', (event) => isNoted(event.composedPath()[0]) && event.preventDefault());
    await page.click(button);
  }).finally(() => (isClicking = false));
  if (!opened) throw refusal(button, 'was clicked, and has opened no file picker');
  return opened;
}

/** @param target A file input, or a button that opens the picker of one. */
export async function attach(page: Page, target: HTMLElement, files: File[]): Promise<void> {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  const isInput = target.matches('input[type=file]');
  const input = isInput ? (target as HTMLInputElement) : await inputOpenedBy(page, target);
  await page.act(
    () => {
      input.files = transfer.files;
      return page.announceChange(input);
    },
    isInput ? input : undefined,
  );
}
