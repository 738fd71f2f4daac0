import { defineSteps } from '@ember-yadda/core';
import { currentPage } from '@ember-yadda/core/step-kit';
import { pauseTest } from '@ember/test-helpers';
import { options } from '../terms.ts';

export const debuggingSteps = defineSteps(
  {
    /**
     * Stops the scenario until you call `resumeTest()` in the browser's console. In a terminal, `ember-yadda test` also gives a prompt for steps.
     * @example Then pause
     */
    async 'Then pause'() {
      this.timeout(Infinity);
      await pauseTest();
    },

    /**
     * Pauses the scenario for that long. The step's time limit does not apply.
     * @example Then pause for 500 ms
     */
    async 'Then pause for $integer ?ms'(milliseconds) {
      this.timeout(Infinity);
      await currentPage().sleep(milliseconds);
    },

    /**
     * Stops in the browser's debugger, if that is open.
     * @example Then debugger
     */
    'Then debug(?:ger)?'() {
      this.timeout(Infinity);
      // eslint-disable-next-line no-debugger -- the point of this step
      debugger;
    },
  },
  options,
);
