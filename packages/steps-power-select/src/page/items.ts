// Reads and picks items: the options of a list, or the selected ones in a trigger.
import { collapse, counted } from '@ember-yadda/core/step-kit';

const FURNITURE = [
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
  isExact?: boolean;
}

export function textOf(item: Element): string {
  const copy = item.cloneNode(true) as Element;
  for (const extra of copy.querySelectorAll(FURNITURE)) extra.remove();
  return collapse(copy.textContent);
}

/** The items with just that text, or failing those, the ones that contain it. */
export function withText<Item extends Element>(
  items: Item[],
  text: string,
  isExact = false,
): Item[] {
  const wanted = collapse(text);
  const exact = items.filter((item) => textOf(item) === wanted);
  return exact.length > 0 || isExact || wanted === ''
    ? exact
    : items.filter((item) => textOf(item).includes(wanted));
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
  { text, index = 0, isExact }: Choice,
): HTMLElement {
  const item = (text === undefined ? items : withText(items, text, isExact))[index];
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
