import { defineSteps, type LabelMatch } from '@ember-yadda/core';
import { checkCount, excuseNoMatch } from '../checks/matches.ts';
import { isVisible } from '../page/visibility.ts';
import { options } from '../terms.ts';

function checkVisibleCount([elements, label]: LabelMatch, count = 1): void {
  checkCount(elements.filter(isVisible).length, count, label, 'visible');
}

export const presenceChecks = defineSteps(
  {
    /**
     * Counts the matches, visible or not. Without a count, there must be exactly one.
     * @example Then there should be 2 Posts
     * @example Then there should be NO Error-Message
     */
    'Then there should be (?:$count )?$element'(count, [elements, label]) {
      checkCount(elements.length, count ?? 1, label);
    },

    /**
     * Counts the visible matches. Without a count, there must be exactly one.
     * @example Then I should see 2 Posts
     * @example Then I should see NO Spinner
     */
    'Then I should see (?:$count )?$element'(count, match) {
      checkVisibleCount(match, count);
    },

    /**
     * Counts the visible matches. With `NOT`, all must be hidden, or as many as the count says. †
     * @example Then the Post-Form should be visible
     * @example Then the Spinner should NOT be visible
     */
    'Then (?:$count )?$element $shouldOrNot be visible'(count, match, negated) {
      const [elements, label] = match;
      if (!negated) {
        checkVisibleCount(match, count);
      } else if (count === 0) {
        throw new Error('NO and NOT cancel out. Leave one of them out.');
      } else if (count !== undefined) {
        checkCount(
          elements.filter((element) => !isVisible(element)).length,
          count,
          label,
          'hidden',
        );
      } else if (elements.length === 0) {
        excuseNoMatch(this, label);
      } else {
        checkVisibleCount(match, 0);
      }
    },
  },
  options,
);
