// Picks an option or takes the pick back, in a native select or by the ARIA roles.
import { findAllByLabel } from '@ember-yadda/core/dom-helpers';
import {
  collapse,
  currentPage,
  ensureEnabled,
  plainText,
  quote,
  shownText,
  whyHidden,
  type Target,
} from '@ember-yadda/core/step-kit';
import {
  choiceWidgetIn,
  chosenIn,
  hasPopup,
  noOption,
  optionsIn,
  optionWith,
  popupsOf,
  shownPopups,
} from './choices.ts';
import { isTag } from './controls.ts';
import { STATES } from './states.ts';

const MULTIPLE =
  '[aria-multiselectable=true] *, input[type=checkbox], [role=checkbox], [role=menuitemcheckbox]';

/** Opens its popup, if it has one. Gives a function that finds the lists which are shown. */
async function open(widget: HTMLElement, typed?: string): Promise<() => Element[]> {
  if (!hasPopup(widget)) return () => [widget];
  const page = currentPage();
  ensureEnabled(widget);
  const isOpen = widget.ariaExpanded === 'true';
  const shownBefore = isOpen ? [] : shownPopups();
  const hasOpened = (): boolean => popupsOf(widget, shownBefore).length > 0;
  if (!isOpen) await page.click(widget);
  // Some open only as one types, or on a key.
  if (isTag(widget, 'input') && !widget.readOnly && !hasOpened())
    await (typed === undefined
      ? page.press('ArrowDown', { element: widget })
      : page.fill(widget, typed));
  return () => {
    if (hasOpened()) return popupsOf(widget, shownBefore);
    throw new Error('The step tried to open the list of options, but none appeared.');
  };
}

/** Reads the options, and leaves a popup closed that was closed. */
export async function readOptions<Result>(
  widget: HTMLElement,
  read: (options: HTMLElement[]) => Result,
): Promise<Result> {
  const page = currentPage();
  const wasClosed = hasPopup(widget) && widget.ariaExpanded !== 'true';
  const lists = await open(widget);
  try {
    return await page.scenario.eventually(() => read([...new Set(lists().flatMap(optionsIn))]));
  } finally {
    if (wasClosed && widget.ariaExpanded === 'true') await page.click(widget);
    if (wasClosed && widget.ariaExpanded === 'true') await page.press('Escape');
  }
}

/** By its accessible name, or else by what it shows. */
function optionIn(lists: Element[], text: string): HTMLElement {
  const named = lists.flatMap((list) =>
    findAllByLabel(`the ${quote(collapse(text))} option`, list),
  );
  const option =
    named.length === 1 ? named[0]! : optionWith(text, [...new Set(lists.flatMap(optionsIn))]);
  ensureEnabled(option, { subject: `The option ${quote(text)}` });
  return option;
}

async function clickOption(option: HTMLElement, text: string, toSelect: boolean): Promise<void> {
  const [page, [said]] = [currentPage(), shownText(option)];
  await page.click(option);
  await page.scenario.eventually(() => {
    const isToldByAria = ['true', 'false'].includes(
      option.ariaSelected ?? option.ariaChecked ?? '',
    );
    // A list may use the same element for another option.
    const isSameOption = !whyHidden(option) && shownText(option)[0] === said;
    const tells = isTag(option, 'input') ? option.isConnected : isToldByAria && isSameOption;
    if (tells && STATES.selected.isIn(option) !== toSelect)
      throw new Error(
        `The option ${quote(text)} was clicked, but is ${toSelect ? 'not' : 'still'} selected.`,
      );
  });
}

export async function selectFrom(target: Target, text: string): Promise<void> {
  const page = currentPage();
  const widget = choiceWidgetIn(target.preferring().element());
  if (isTag(widget, 'select')) return page.select(widget, text, true);
  if (isTag(widget, 'input') && widget.list) {
    const offered = [...widget.list.options].map(({ value }) => value);
    if (!offered.includes(text)) throw noOption(text, offered);
    return page.fill(widget, text);
  }
  ensureEnabled(widget);
  const lists = await open(widget, text);
  const option = await page.scenario.eventually(() => {
    const found = optionIn(lists(), text);
    if (found.matches(MULTIPLE) && STATES.selected.isIn(found))
      throw new Error(`The option ${quote(text)} is already selected.`);
    return found;
  });
  await clickOption(option, text, true);
}

export async function unselectFrom(target: Target, text: string): Promise<void> {
  const page = currentPage();
  const widget = choiceWidgetIn(target.preferring().element());
  const lists = await open(widget);
  const option = await page.scenario.eventually(() => {
    const found = isTag(widget, 'select')
      ? optionWith(text, optionsIn(widget))
      : optionIn(lists(), text);
    if (!STATES.selected.isIn(found)) throw new Error(`The option ${quote(text)} is not selected.`);
    if (found.matches(`${MULTIPLE}, select[multiple] *`)) return found;
    throw new Error(
      `${quote(text)} cannot be unselected, because this list allows only one choice. Select another option in its place.`,
    );
  });
  if (isTag(option, 'option'))
    return page.act(() => {
      option.selected = false;
      for (const type of ['input', 'change'])
        widget.dispatchEvent(new Event(type, { bubbles: true }));
    }, widget);
  await clickOption(option, text, false);
  await page.scenario.eventually(() => {
    if (widget.isConnected && chosenIn(widget).flat().includes(plainText(text)))
      throw new Error(`The option ${quote(text)} was clicked, but is still selected.`);
  });
}
