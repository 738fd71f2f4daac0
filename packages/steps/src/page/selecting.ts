// Picks an option, from a native select or by the ARIA roles.
import type { ScenarioContext } from '@ember-yadda/core';
import { findAllByLabel } from '@ember-yadda/core/dom-helpers';
import {
  collapse,
  findAllByRole,
  isDisabled,
  isRealistic,
  listOf,
  person,
  plainText,
  quote,
  shownText,
  unlessHeld,
  whyHidden,
} from '@ember-yadda/core/step-kit';
import { focus, triggerEvent } from '@ember/test-helpers';
import { controlMatching, usable } from './controls.ts';

const LISTS =
  'select, input[list], [role=combobox]:not([role=combobox] *), [role=listbox]:not([role=combobox] *)';

function noOption(text: string, offered: string[]): Error {
  return new Error(
    `There is no option ${quote(text)}. The options: ${listOf(offered.map(quote))}.`,
  );
}

export async function announceChange(control: HTMLElement): Promise<void> {
  if (!isRealistic() && control.getRootNode() === document) {
    await unlessHeld(triggerEvent(control, 'input'));
    return triggerEvent(control, 'change', {}, true);
  }
  for (const type of ['input', 'change'])
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** @param isStrict Whether a hidden option is refused, and picking the picked one changes nothing. */
export async function selectNative(
  select: HTMLSelectElement,
  text: string,
  isStrict = isRealistic(),
): Promise<void> {
  const isHidden = (one: HTMLElement): boolean =>
    one !== select &&
    (Boolean(one.hidden) ||
      getComputedStyle(one).display === 'none' ||
      isHidden(one.parentElement!));
  const offered = [...select.options].filter((one) => !isStrict || !isHidden(one));
  const option = offered.find(({ label }) => plainText(label) === plainText(text));
  if (!option)
    throw noOption(
      text,
      offered.map(({ label }) => label),
    );
  usable(option, text);
  await person.act(async () => {
    if (isRealistic()) select.focus();
    else await unlessHeld(focus(select));
    if (isStrict && option.selected) return;
    option.selected = true;
    await announceChange(select);
  }, select);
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
  if (isDisabled(option)) throw new Error(`The option ${quote(text)} is disabled.`);
  if (option.ariaSelected === 'true' && option.closest('[aria-multiselectable=true]'))
    throw new Error(`The option ${quote(text)} is already selected.`);
  return option;
}

export async function selectFrom(
  scenario: ScenarioContext,
  element: HTMLElement,
  text: string,
): Promise<void> {
  const box = controlMatching(element, LISTS, 'select, list box or combo box');
  if (box instanceof HTMLSelectElement) return selectNative(box, text, true);
  if (box instanceof HTMLInputElement && box.list) {
    const offered = [...box.list.options].map(({ value }) => value);
    if (!offered.includes(text)) throw noOption(text, offered);
    return person.fill(box, text);
  }
  if (isDisabled(box))
    throw new Error(`The ${box.role === 'listbox' ? 'list' : 'combo'} box is disabled.`);
  const isOpen = box.role === 'listbox' || box.ariaExpanded === 'true';
  const shownBefore = isOpen ? [] : findAllByRole('list box', document.body);
  if (!isOpen) await person.click(box);
  // Some open only as one types.
  if (box instanceof HTMLInputElement && !box.readOnly && listsOf(box, shownBefore).length === 0)
    await person.fill(box, text);
  const option = await scenario.eventually(() => optionIn(listsOf(box, shownBefore), text));
  const [said] = shownText(option);
  await person.click(option);
  await scenario.eventually(() => {
    const isLeftOut =
      option.ariaSelected === 'false' && !whyHidden(option) && shownText(option)[0] === said;
    if (isLeftOut) throw new Error(`The option ${quote(text)} was clicked, but is not selected.`);
  });
}
