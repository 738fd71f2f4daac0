import { defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { findAllByLabel } from '@ember-yadda/core/dom-helpers';
import { confirmAbsence, quoteLabel, whyHidden } from '@ember-yadda/core/step-kit';
import { sleep } from '../page/real-time.ts';
import { appFinishes } from '../page/settling.ts';
import { pageOptions } from '../terms.ts';

/** Has no time limit of its own, so that the step's limit, and `@timeout`, apply. */
async function waitForSight(
  scenario: ScenarioContext,
  label: string,
  seen: boolean,
): Promise<void> {
  let isOver = false;
  scenario.teardown(() => (isOver = true));
  do await sleep(5);
  while (!isOver && findAllByLabel(label).some((element) => !whyHidden(element)) !== seen);
}

export const waitingActions = defineSteps(
  {
    /**
     * Waits for the app to finish what it is doing, as every action does by itself.
     * @example When the app settles
     */
    async 'When the app settles'() {
      await appFinishes();
    },

    /**
     * Waits, up to the step's time limit, until a match is visible.
     * @example When I wait for the Chart
     */
    async 'When I wait for $element'([, label]) {
      await waitForSight(this, label, true);
    },

    /**
     * Waits, up to the step's time limit, until no match is visible.
     * @example When I wait for the Spinner to disappear
     */
    async 'When I wait for $element to disappear'(match) {
      const [elements, label] = match;
      confirmAbsence(match);
      if (elements.length === 0)
        this.log(`nothing to wait for: no element matches ${quoteLabel(label)}`);
      await waitForSight(this, label, false);
    },
  },
  pageOptions,
);
