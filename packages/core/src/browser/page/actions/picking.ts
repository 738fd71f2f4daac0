// Picking an option of a native select, or files.
import { listOf, quote } from '../../../shared/text/wording.ts';
import { plainText } from '../../dom/shown-text.ts';
import { ensureNativelyEnabled } from '../gate.ts';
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

export async function attach(page: Page, input: HTMLInputElement, files: File[]): Promise<void> {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  await page.act(() => {
    input.files = transfer.files;
    return page.announceChange(input);
  }, input);
}
