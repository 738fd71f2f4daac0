import { defineSteps } from '@ember-yadda/core';
import { currentPage } from '@ember-yadda/core/step-kit';
import { parseTime } from '../data/time.ts';
import { options } from '../terms.ts';

export const surroundingsSetup = defineSteps(
  {
    /**
     * Sets the size of the viewport. It needs `realistic` and the link to the browser.
     * @example Given the screen is 375 by 667 pixels
     */
    async 'Given the screen is $integer by $integer pixels(?#v2)'(width, height) {
      await currentPage().emulate({ screen: [width, height] });
    },

    /**
     * Sets `prefers-color-scheme`. It needs the link to the browser.
     * @example Given the colour scheme is dark
     */
    async 'Given the (?:colour|color) scheme is (dark|light)(?#v2)'(scheme) {
      await currentPage().emulate({ colorScheme: scheme === 'dark' ? 'dark' : 'light' });
    },

    /**
     * Sets the time zone of `Date` and `Intl`. It needs the link to the browser.
     * @example Given the time zone is "Asia/Tokyo"
     */
    async 'Given the time zone is $string(?#v2)'(timeZone) {
      await currentPage().emulate({ timeZone });
    },

    /**
     * Sets the current time for `Date`, `Intl` and `Temporal`. The clock keeps running from there. A time
     * without an offset is local, so if you set a time zone, do that first.
     * @example Given the time is "2030-01-31T09:00"
     */
    'Given the time is $string(?#v2)'(time) {
      currentPage().clock.set(parseTime(time));
    },
  },
  options,
);
