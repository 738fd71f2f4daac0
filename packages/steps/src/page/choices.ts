// Reads a widget that offers a choice: its options, and which of them are chosen.
import {
  findAllByRole,
  listOf,
  plainText,
  quote,
  shownText,
  whyHidden,
} from '@ember-yadda/core/step-kit';
import { RADIOS } from './checkable.ts';
import { controlMatching, isTag } from './controls.ts';
import { holderOf, referencedBy, withRoles } from './holders.ts';
import { STATES } from './states.ts';

const BOXES = 'select, input[list], [role=combobox], [role=listbox]';
const POPUP_BUTTONS =
  '[aria-haspopup]:is([aria-haspopup=true], [aria-haspopup=menu], [aria-haspopup=listbox])';
const GROUPS = `${withRoles('menu radiogroup tablist')}, :is(fieldset, [role=group]):has(input[type=radio], input[type=checkbox], [role=radio], [role=checkbox])`;
const OPTIONS = `option, ${RADIOS}, input[type=checkbox], ${withRoles('checkbox menuitem menuitemcheckbox option tab')}`;
/** What a closed combo box shows besides its value. */
const TRIMMINGS =
  'button, [role=button], [role=listbox], [hidden], [aria-hidden=true], [class*=placeholder], [class*=clear]';

/** A group that the element is, or else the one list, menu button or group that it labels or holds. */
export function findChoiceWidget(element: HTMLElement): HTMLElement | undefined {
  if (element.matches(GROUPS) && !element.querySelector(BOXES)) return element;
  return [BOXES, POPUP_BUTTONS, GROUPS].map((kind) => holderOf(element, kind)).find(Boolean);
}

export function choiceWidgetIn(element: HTMLElement): HTMLElement {
  return (
    findChoiceWidget(element) ?? controlMatching(element, BOXES, 'select, list box or combo box')
  );
}

export const hasPopup = (widget: HTMLElement): boolean =>
  !widget.matches('select, input[list]') && widget.matches(`[role=combobox], ${POPUP_BUTTONS}`);

export const shownPopups = (inside: Element = document.body): HTMLElement[] =>
  ['list box', 'menu'].flatMap((role) => findAllByRole(role, inside));

/** Those that it names or holds, or else those that have appeared since it was closed. */
export function popupsOf(widget: HTMLElement, shownBefore: Element[] = []): Element[] {
  const named = [widget, ...widget.querySelectorAll('input')].flatMap((one) =>
    ['aria-controls', 'aria-owns'].flatMap((attribute) => referencedBy(one, attribute)),
  );
  const own = [widget, ...named].flatMap((one) => shownPopups(one));
  return [
    ...new Set(own.length > 0 ? own : shownPopups().filter((one) => !shownBefore.includes(one))),
  ];
}

/** Those that a person is offered. A select's are, while it is closed. */
export function optionsIn(list: Element): HTMLElement[] {
  const native = isTag(list, 'select') ? list : isTag(list, 'input') && list.list;
  if (native) return [...native.options].filter((one) => !one.closest('[hidden]'));
  const isShown = (one: HTMLElement): boolean =>
    [one, ...((one as HTMLInputElement).labels ?? [])].some((part) => !whyHidden(part));
  return [...list.querySelectorAll<HTMLElement>(OPTIONS)].filter(
    (one) => isShown(one) && !one.parentElement!.closest('[role=option]'),
  );
}

/** The ways to read an option. The first is the one for messages. */
export function textsOfOption(option: HTMLElement): string[] {
  if (isTag(option, 'option')) return [plainText(option.label || option.value)];
  const captions = [
    ...((option as HTMLInputElement).labels ?? []),
    ...referencedBy(option, 'aria-labelledby'),
  ];
  const texts = [option, ...captions].flatMap((one) => [...shownText(one), withoutTrimmings(one)]);
  const readings = [...texts, option.ariaLabel ?? ''].map(plainText).filter(Boolean);
  return readings.length > 0 ? readings : [''];
}

function withoutTrimmings(element: Element): string {
  const read = (node: Node): string => {
    if (node.nodeType === Node.TEXT_NODE) return node.textContent!;
    const isPart = node.nodeType === Node.ELEMENT_NODE && !(node as Element).matches(TRIMMINGS);
    return isPart ? [...node.childNodes].map(read).join('') : '';
  };
  return plainText([...element.childNodes].map(read).join(''));
}

export function noOption(text: string, offered: string[]): Error {
  return new Error(
    `There is no option ${quote(text)}. The options: ${listOf(offered.map(quote))}.`,
  );
}

/** Throws unless exactly one has the text. Its very letter case comes first. */
export function optionWith(text: string, options: HTMLElement[]): HTMLElement {
  const having = (spell: (words: string) => string): HTMLElement[] =>
    options.filter((one) =>
      textsOfOption(one)
        .map(spell)
        .includes(spell(plainText(text))),
    );
  const exact = having(String);
  const [option, another] = exact.length > 0 ? exact : having((words) => words.toUpperCase());
  if (another)
    throw new Error(`There are several options ${quote(text)}. Click the one that you mean.`);
  if (option) return option;
  throw noOption(
    text,
    options.map((one) => textsOfOption(one)[0]!),
  );
}

/** For each choice that has been made, the ways to read it. */
export function chosenIn(widget: HTMLElement): string[][] {
  if (!hasPopup(widget) && !isTag(widget, 'input'))
    return optionsIn(widget).filter(STATES.selected.isIn).map(textsOfOption);
  if (isMenuButton(widget)) {
    const items = itemsOfMenu(widget).filter((one) => one.hasAttribute('aria-checked'));
    if (items.length > 0)
      return items.filter(STATES.selected.isIn).map((one) => [withoutTrimmings(one)]);
  }
  // While it is open, `aria-selected` may only follow the keys. What it shows is what has been chosen.
  const tags = [...widget.querySelectorAll('li')].filter((one) => !one.closest('[role=listbox]'));
  const shown = (tags.length > 0 ? tags : [widget]).map(withoutTrimmings).filter(Boolean);
  const input = isTag(widget, 'input') ? widget : widget.querySelector('input');
  return (shown.length > 0 ? shown : [input?.value ?? ''].filter(Boolean)).map((one) => [
    plainText(one),
  ]);
}

export const isMenuButton = (widget: HTMLElement): boolean =>
  widget.matches(':is([aria-haspopup=true], [aria-haspopup=menu]):not([role=combobox])');

/** Shown or not. */
export function itemsOfMenu(button: HTMLElement): HTMLElement[] {
  return referencedBy(button, 'aria-controls').flatMap((menu) => [
    ...menu.querySelectorAll<HTMLElement>(OPTIONS),
  ]);
}
