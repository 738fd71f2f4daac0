import { defineSteps } from '@ember-yadda/core';
import { check, quoteLabel } from '@ember-yadda/core/step-kit';
import { contentOf } from '../checks/emptiness.ts';
import { checkShown } from '../checks/matches.ts';
import { checkMessage } from '../checks/messages.ts';
import { stateHolderIn, STATES, type StateName } from '../page/states.ts';
import { switchTo } from '../page/switching.ts';
import { pageOptions } from '../terms.ts';

export const stateActions = defineSteps(
  {
    /**
     * Clicks a switch, a checkbox or a toggle button. Fails if it is already in that state, or if the click
     * does not change it.
     * @example When I turn on "Night mode"
     */
    async 'When I turn (on|off) $element(?#v3)'(state, target) {
      await switchTo(target, state === 'on' ? 'on' : 'off');
    },

    /**
     * Opens or closes a `<details>`, or an element with `aria-expanded`, by clicking it. For a tree item, it
     * presses an arrow key instead.
     * @example When I expand "Shipping"
     */
    async 'When I (expand|collapse) $element(?#v3)'(verb, target) {
      await switchTo(target, verb === 'expand' ? 'expanded' : 'collapsed');
    },

    /**
     * Switches a checkbox, a switch, a toggle button, a `<details>` or an element with `aria-expanded` to its
     * other state.
     * @example When I toggle the "Bold" button
     */
    async 'When I toggle $element(?#v3)'(target) {
      await switchTo(target, 'toggled');
    },
  },
  pageOptions,
);

export const stateChecks = defineSteps(
  {
    /**
     * Checks a native or ARIA [state](widgets.md#states). If the element cannot have that state, the step
     * fails, with or without `NOT`.
     * @example Then the "Shipping" button should be expanded
     * @example Then the "Email" field should NOT be invalid
     */
    'Then $element $shouldOrNot be (expanded|collapsed|selected|pressed|on|off|current|required|read-only|invalid)(?#v3)'(
      target,
      negated,
      state,
    ) {
      const holder = stateHolderIn(target, state as StateName).element();
      checkShown(holder, target.label);
      check(STATES[state as StateName].isIn(holder), negated, {
        subject: quoteLabel(target.label),
        claim: `be ${state}`,
      });
    },

    /**
     * Checks that a field has no value, a list has no items, a table has no rows, or any other element shows
     * nothing.
     * @example Then the "Search" field should be empty
     */
    'Then $element $shouldOrNot be empty(?#v3)'(target, negated) {
      const content = contentOf(target.preferring().element(), target.label);
      check(content === undefined, negated, {
        subject: quoteLabel(target.label),
        claim: 'be empty',
        found: content,
      });
    },

    /**
     * Checks that the element's [error message or description](widgets.md#errors-and-descriptions) contains
     * the text.
     * @example Then the "Email" field should have the error "is taken"
     * @example Then the "Password" field should have the description "8 characters"
     */
    'Then $element $shouldOrNot have the (error|description) $string(?#v3)'(
      target,
      negated,
      kind,
      text,
    ) {
      checkMessage(target, negated, kind, text);
    },
  },
  pageOptions,
);
