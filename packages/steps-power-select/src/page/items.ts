// Reads and picks items: the options of a list, or the selected ones in a trigger.
import { collapse, counted } from '@ember-yadda/core/step-kit';
import { emberHelpers } from './driver.ts';

const NOT_ITEM_TEXT = [
  '.ember-power-select-multiple-remove-btn',
  '.ember-power-select-clear-btn',
  '.ember-power-select-placeholder',
].join();
const LONGEST_LIST = 20;

export type ItemKind = 'item' | 'selected item';

export interface Choice {
  /** Picks among the items that have this text. */
  text?: string;
  index?: number;
}

export function textOf(item: Element): string {
  const copy = item.cloneNode(true) as Element;
  for (const extra of copy.querySelectorAll(NOT_ITEM_TEXT)) extra.remove();
  return collapse(copy.textContent);
}

export function withText<Item extends Element>(
  items: Item[],
  text: string,
  driver = emberHelpers,
): Item[] {
  return driver.withText(items, collapse(text), textOf);
}

/** A sentence for a failure message, on what the dropdown does have. */
export function describeItems(items: Element[], kind: ItemKind): string {
  const texts = items.slice(0, LONGEST_LIST).map((item) => JSON.stringify(textOf(item)));
  if (items.length > LONGEST_LIST) texts.push('...');
  return `It has ${counted(items.length, kind)}${texts.length > 0 ? ': ' : ''}${texts.join(', ')}.`;
}

export function pick(
  items: HTMLElement[],
  kind: ItemKind,
  { text, index = 0 }: Choice,
  driver = emberHelpers,
): HTMLElement {
  const item = (text === undefined ? items : withText(items, text, driver))[index];
  if (item) return item;
  const wanted = [
    kind,
    text !== undefined && JSON.stringify(text),
    index !== 0 && `number ${index + 1}`,
  ];
  throw new Error(
    `The dropdown has no ${wanted.filter(Boolean).join(' ')}. ${describeItems(items, kind)}`,
  );
}
