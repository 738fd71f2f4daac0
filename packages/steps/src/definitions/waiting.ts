import { defineSteps } from '@ember-yadda/core';
import {
  confirmAbsence,
  currentPage,
  quoteLabel,
  whyHidden,
  type Target,
} from '@ember-yadda/core/step-kit';
import { pageOptions } from '../terms.ts';

/** How long a step may take after its own wait, in milliseconds. */
const LONGEST_REACTION = 30_000;

const isSeen = (target: Target): boolean => target.all().some((element) => !whyHidden(element));

export const waitingActions = defineSteps(
  {
    /**
     * Waits for the app to finish what it is doing, as every action does by itself.
     * @example When the app settles
     */
    async 'When the app settles'() {
      await currentPage().waitForIdle();
    },

    /**
     * Waits for that long. With the option `fastForward`, the clock jumps ahead instead.
     * @example When I wait 2 seconds
     */
    async 'When I wait $duration(?#v3)'(milliseconds) {
      this.timeout(milliseconds + LONGEST_REACTION);
      await currentPage().clock.wait(milliseconds);
    },

    /**
     * Moves the clock forward without waiting. Timers that become due on the way fire in order.
     * @example When 5 minutes pass
     */
    async 'When $duration pass(?:es)?(?#v3)'(milliseconds) {
      await currentPage().clock.pass(milliseconds);
    },

    /**
     * Waits, up to the step's time limit, until a matching element is visible.
     * @example When I wait for the Chart
     */
    async 'When I wait for $element'(target) {
      await currentPage().waitFor(`${quoteLabel(target.label)} to appear`, () => isSeen(target));
    },

    /**
     * Waits, up to the step's time limit, until no matching element is visible.
     * @example When I wait for the Spinner to disappear
     */
    async 'When I wait for $element to disappear'(match) {
      const [elements, label] = match;
      confirmAbsence(match);
      if (elements.length === 0)
        this.log(`nothing to wait for: no element matches ${quoteLabel(label)}`);
      await currentPage().waitFor(`${quoteLabel(label)} to disappear`, () => !isSeen(match));
    },
  },
  pageOptions,
);
