import { defineSteps, type StepHash } from '@ember-yadda/core';
import { quoteLabel, single, whyHidden } from '@ember-yadda/core/step-kit';
import { auditElement, auditPage } from '../checks/audit.ts';
import { pageOptions } from '../terms.ts';

const steps: StepHash = defineSteps(
  {
    /**
     * Runs [axe-core](../guides/accessibility.md) on everything that the app has rendered, and fails on any
     * violation. `except for` turns rules off.
     * @example Then the page should be accessible
     * @example Then the page should be accessible except for "color-contrast" and "region"
     */
    async 'Then the page should be accessible(?:,? except for $rules)?(?#v2)'(rules = []) {
      await auditPage(this, rules);
    },

    /**
     * Runs axe-core on one element, which must be visible.
     * @example Then the Post-Form should be accessible
     */
    async 'Then $element should be accessible(?:,? except for $rules)?(?#v2)'(match, rules = []) {
      const [element, label] = [single(match), quoteLabel(match[1])];
      if (whyHidden(element))
        throw new Error(
          `${label} is not shown, so axe-core cannot check it: ${whyHidden(element)}.`,
        );
      await auditElement(this, element, label, rules);
    },
  },
  pageOptions,
);

export default steps;
