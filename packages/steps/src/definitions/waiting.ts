import { defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { findAllByLabel } from '@ember-yadda/core/dom-helpers';
import { settled, waitUntil } from '@ember/test-helpers';
import { isVisible } from '../page/visibility.ts';
import { options } from '../terms.ts';

/** Has no time limit of its own, so that the step's limit, and `@timeout`, apply. */
async function waitForSight(
  scenario: ScenarioContext,
  label: string,
  seen: boolean,
): Promise<void> {
  let isOver = false;
  scenario.teardown(() => (isOver = true));
  await waitUntil(() => isOver || findAllByLabel(label).some(isVisible) === seen, {
    timeout: Infinity,
  });
}

export const waitingActions = defineSteps(
  {
    /**
     * Waits for Ember's `settled()`, as every action does by itself.
     * @example When the app settles
     */
    async 'When the app settles'() {
      await settled();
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
    async 'When I wait for $element to disappear'([elements, label]) {
      if (elements.length === 0) this.log(`nothing to wait for: no element matches "${label}"`);
      await waitForSight(this, label, false);
    },
  },
  options,
);
