import { defineSteps } from '@ember-yadda/core';
import { currentPage } from '@ember-yadda/core/step-kit';
import { selectDay } from '../page/select-day.ts';
import { options } from '../terms.ts';

/** The step for ember-power-calendar, inline or in a dropdown. */
export default defineSteps(
  {
    /**
     * Opens the picker if it is closed, moves to the month and clicks the day.
     * @example When I select date "2018-01-01" in the date picker Birthday-Picker
     */
    async 'When I select (?:date )?$string in the date picker $element'(day, target) {
      await selectDay(target.element(), day, currentPage());
    },
  },
  options,
);
