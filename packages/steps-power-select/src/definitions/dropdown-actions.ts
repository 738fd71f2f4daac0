import { defineSteps } from '@ember-yadda/core';
import { currentPage } from '@ember-yadda/core/step-kit';
import { close } from '../page/basic-dropdown.ts';
import { powerSelectFindTriggerByLabel } from '../page/by-label.ts';
import { pick } from '../page/items.ts';
import { expand, search, selectOption } from '../page/list.ts';
import {
  clearSelection,
  powerSelectFindSelectedOptions,
  remove,
  uncoverSelection,
} from '../page/selection.ts';
import { options } from '../terms.ts';

/** Steps that operate ember-power-select. */
export const whenSteps = defineSteps(
  {
    /**
     * Opens the list and clicks an item, picked by position, by text or by both.
     * @example When I select item "Spain" in the dropdown Country-Select
     * @example When I select the 2nd item in the dropdown Country-Select
     */
    async 'When I select (?:$nth )?item(?: $string)? in the dropdown $element'(
      index,
      text,
      [, label],
    ) {
      await selectOption(powerSelectFindTriggerByLabel(label), { text, index }, currentPage());
    },

    /**
     * Removes a selected item, picked by position, by text or by both.
     * @example When I deselect the selected item "Spain" in the dropdown Country-Select
     */
    async 'When I deselect (?:$nth )?selected item(?: $string)? in the dropdown $element'(
      index,
      text,
      [, label],
    ) {
      const [trigger, driver] = [powerSelectFindTriggerByLabel(label), currentPage()];
      await uncoverSelection(trigger, driver);
      const selected = powerSelectFindSelectedOptions(trigger);
      await remove(pick(selected, 'selected item', { text, index }, driver), driver);
    },

    /**
     * Opens the list and fills in its search field.
     * @example When I search for "Spa" in the dropdown Country-Select
     */
    async 'When I search for $string in the dropdown $element'(text, [, label]) {
      await search(powerSelectFindTriggerByLabel(label), text, currentPage());
    },

    /**
     * Opens the list, if it is closed.
     * @example When I open the dropdown Country-Select
     */
    async 'When I open the dropdown $element'([, label]) {
      await expand(powerSelectFindTriggerByLabel(label), currentPage());
    },

    /**
     * Closes the list, if it is open.
     * @example When I close the dropdown Country-Select
     */
    async 'When I close the dropdown $element'([, label]) {
      await close(powerSelectFindTriggerByLabel(label), currentPage());
    },

    /**
     * Removes every selected item.
     * @example When I clear the dropdown Country-Select
     */
    async 'When I clear the dropdown $element'([, label]) {
      await clearSelection(powerSelectFindTriggerByLabel(label), currentPage());
    },
  },
  options,
);
