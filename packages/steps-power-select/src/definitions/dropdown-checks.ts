import { defineSteps } from '@ember-yadda/core';
import { collapse, counted, currentPage } from '@ember-yadda/core/step-kit';
import { AssertionError } from 'assertion-error';
import {
  powerSelectFindTriggerByLabel,
  powerSelectIsTriggerDisabledByLabel,
} from '../page/by-label.ts';
import { describeItems, pick, textOf, type ItemKind } from '../page/items.ts';
import { inspectOptions, isOptionDisabled } from '../page/list.ts';
import { inspectSelection, powerSelectIsSelectedOptionDisabled } from '../page/selection.ts';
import { options } from '../terms.ts';

function withItems(label: string, inspect: (items: HTMLElement[]) => void): Promise<void> {
  return inspectOptions(powerSelectFindTriggerByLabel(label), currentPage(), inspect);
}

function withSelected(label: string, inspect: (items: HTMLElement[]) => void): Promise<void> {
  return inspectSelection(powerSelectFindTriggerByLabel(label), currentPage(), inspect);
}

function checkCount(items: Element[], kind: ItemKind, count: number): void {
  if (items.length === count) return;
  throw new Error(
    `Expected the dropdown to have ${counted(count, kind)}. ${describeItems(items, kind)}`,
  );
}

function checkDisabled(subject: string, disabled: boolean, negated: boolean): void {
  if (disabled === negated) throw new Error(`The ${subject} is ${disabled ? '' : 'not '}disabled.`);
}

/** Steps that check ember-power-select. They leave its list open or closed, as it was. */
export const thenSteps = defineSteps(
  {
    /**
     * Counts the items in the list. Group names and messages are not items.
     * @example Then there should be 3 items in the dropdown Country-Select
     */
    async 'Then there should be $count items? in the dropdown $element'(count, [, label]) {
      await withItems(label, (items) => checkCount(items, 'item', count));
    },

    /**
     * Counts the selected items.
     * @example Then there should be NO selected items in the dropdown Country-Select
     */
    async 'Then there should be $count selected items? in the dropdown $element'(count, [, label]) {
      await withSelected(label, (items) => checkCount(items, 'selected item', count));
    },

    /**
     * Checks that one of the selected items has exactly this text.
     * @example Then the dropdown Country-Select should have "Spain" selected
     */
    async 'Then the dropdown $element should have $string selected'([, label], text) {
      await withSelected(label, (selected) => {
        if (selected.some((item) => textOf(item) === collapse(text))) return;
        throw new Error(
          `Expected the dropdown to have ${JSON.stringify(text)} selected. ${describeItems(selected, 'selected item')}`,
        );
      });
    },

    /**
     * Checks whether the whole select is disabled.
     * @example Then the dropdown Country-Select should NOT be disabled
     */
    'Then the dropdown $element $shouldOrNot be disabled'([, label], negated) {
      checkDisabled('dropdown', powerSelectIsTriggerDisabledByLabel(label), negated);
    },

    /**
     * Checks the text of an item in the list, with whitespace collapsed.
     * @example Then the 2nd item in the dropdown Country-Select should say "Spain"
     */
    async 'Then (?:$nth )?item in the dropdown $element $shouldOrNot (?:have text|say|be) $string'(
      index,
      [, label],
      negated,
      text,
    ) {
      await withItems(label, (items) => {
        const [actual, expected] = [textOf(pick(items, 'item', { index })), collapse(text)];
        if ((actual === expected) !== negated) return;
        const message = negated
          ? `Expected the item not to say ${JSON.stringify(actual)}, but it does.`
          : 'The item does not have the expected text.';
        throw new AssertionError(message, { actual, expected });
      });
    },

    /**
     * Checks whether an item in the list is disabled. An item in a disabled group counts as disabled.
     * @example Then the item "Spain" in the dropdown Country-Select should be disabled
     */
    async 'Then (?:$nth )?item(?: $string)? in the dropdown $element $shouldOrNot be disabled'(
      index,
      text,
      [, label],
      negated,
    ) {
      await withItems(label, (items) => {
        const item = pick(items, 'item', { text, index }, currentPage());
        checkDisabled(`item ${JSON.stringify(textOf(item))}`, isOptionDisabled(item), negated);
      });
    },

    /**
     * Checks whether a selected item is disabled. It also counts as disabled if the whole select is.
     * @example Then the 1st selected item in the dropdown Country-Select should NOT be disabled
     */
    async 'Then (?:$nth )?selected item(?: $string)? in the dropdown $element $shouldOrNot be disabled'(
      index,
      text,
      [, label],
      negated,
    ) {
      await withSelected(label, (items) => {
        const item = pick(items, 'selected item', { text, index }, currentPage());
        checkDisabled(
          `selected item ${JSON.stringify(textOf(item))}`,
          powerSelectIsSelectedOptionDisabled(item),
          negated,
        );
      });
    },
  },
  options,
);
