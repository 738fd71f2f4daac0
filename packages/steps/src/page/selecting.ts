// Picks an option, from a native select or by the ARIA roles.
import { findAllByLabel } from '@ember-yadda/core/dom-helpers';
import {
  collapse,
  currentPage,
  ensureEnabled,
  findAllByRole,
  listOf,
  quote,
  shownText,
  whyHidden,
  type Target,
} from '@ember-yadda/core/step-kit';
import { controlMatching, isTag } from './controls.ts';

const LISTS =
  'select, input[list], [role=combobox]:not([role=combobox] *), [role=listbox]:not([role=combobox] *)';

function noOption(text: string, offered: string[]): Error {
  return new Error(
    `There is no option ${quote(text)}. The options: ${listOf(offered.map(quote))}.`,
  );
}

/** Those that it names or holds, or else those that have appeared since it was closed. */
function listsOf(box: HTMLElement, shownBefore: Element[]): Element[] {
  const tree = box.getRootNode() as Document | ShadowRoot;
  const ids = [box, ...box.querySelectorAll('input')].flatMap((one) =>
    `${one.getAttribute('aria-controls')} ${one.getAttribute('aria-owns')}`.split(' '),
  );
  const own = [box, ...ids.flatMap((id) => tree.getElementById(id) ?? [])].flatMap((one) =>
    findAllByRole('list box', one),
  );
  const lists =
    own.length > 0
      ? own
      : findAllByRole('list box', document.body).filter((one) => !shownBefore.includes(one));
  return [...new Set(lists)];
}

function optionIn(lists: Element[], text: string): HTMLElement {
  if (lists.length === 0) throw new Error('No list of options has opened.');
  const [option, another] = lists.flatMap((list) =>
    findAllByLabel(`the ${quote(collapse(text))} option`, list),
  );
  if (another)
    throw new Error(`There are several options ${quote(text)}. Click the one that you mean.`);
  if (!option)
    throw noOption(
      text,
      lists.flatMap((list) => findAllByRole('option', list)).map((one) => shownText(one)[0]),
    );
  ensureEnabled(option, { subject: `The option ${quote(text)}` });
  if (option.ariaSelected === 'true' && option.closest('[aria-multiselectable=true]'))
    throw new Error(`The option ${quote(text)} is already selected.`);
  return option;
}

export async function selectFrom(target: Target, text: string): Promise<void> {
  const page = currentPage();
  const box = controlMatching(
    target.preferring().element(),
    LISTS,
    'select, list box or combo box',
  );
  if (isTag(box, 'select')) return page.select(box, text, true);
  if (isTag(box, 'input') && box.list) {
    const offered = [...box.list.options].map(({ value }) => value);
    if (!offered.includes(text)) throw noOption(text, offered);
    return page.fill(box, text);
  }
  ensureEnabled(box);
  const isOpen = box.role === 'listbox' || box.ariaExpanded === 'true';
  const shownBefore = isOpen ? [] : findAllByRole('list box', document.body);
  if (!isOpen) await page.click(box);
  // Some open only as one types.
  if (isTag(box, 'input') && !box.readOnly && listsOf(box, shownBefore).length === 0)
    await page.fill(box, text);
  const option = await page.scenario.eventually(() => optionIn(listsOf(box, shownBefore), text));
  const [said] = shownText(option);
  await page.click(option);
  await page.scenario.eventually(() => {
    const isLeftOut =
      option.ariaSelected === 'false' && !whyHidden(option) && shownText(option)[0] === said;
    if (isLeftOut) throw new Error(`The option ${quote(text)} was clicked, but is not selected.`);
  });
}
