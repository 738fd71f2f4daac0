import { defineSteps, type LabelMatch, type ScenarioContext } from '@ember-yadda/core';
import { confirmAbsence, whyHidden } from '@ember-yadda/core/step-kit';
import { checkCount, excuseNoMatch, type Tally } from '../checks/matches.ts';
import { pageOptions } from '../terms.ts';

function visibleIn([elements]: LabelMatch): Tally {
  const reasons = elements.flatMap((element) => whyHidden(element) ?? []);
  const hidden = reasons.length === 1 ? '1 more is' : `${reasons.length} more are`;
  const remark =
    reasons[0] &&
    `${reasons.length === elements.length ? hidden.replace(' more', '') : hidden} there, but hidden: ${[...new Set(reasons)].slice(0, 3).join('; ')}.`;
  return { found: elements.length - reasons.length, kind: 'visible', remark };
}

const allIn = ([elements]: LabelMatch): Tally => ({ found: elements.length });

function checkVisible(
  scenario: ScenarioContext,
  match: LabelMatch,
  negated: boolean,
  count?: number,
): void {
  const [elements, label] = match;
  const visible = visibleIn(match);
  if (!negated) {
    checkCount(match, visible, count ?? 1);
  } else if (count === 0) {
    throw new Error('NO and NOT cancel out. Leave one of them out.');
  } else if (count !== undefined) {
    checkCount(match, { found: elements.length - visible.found, kind: 'hidden' }, count);
  } else if (elements.length > 0) {
    checkCount(match, visible, 0);
  } else if (!confirmAbsence(match)) {
    excuseNoMatch(scenario, label);
  }
}

export const presenceChecks = defineSteps(
  {
    /**
     * Counts the matching elements. Those found by a test attribute or a CSS selector count even if they are
     * hidden. Without a count, there must be exactly one.
     * @example Then there should be 2 Posts
     * @example Then there should be NO Error-Message
     */
    'Then there should be (?:$count )?$element'(count, match) {
      checkCount(match, allIn(match), count ?? 1);
    },

    /**
     * Counts the matching elements that are visible. Without a count, there must be exactly one.
     * @example Then I should see 2 Posts
     * @example Then I should see NO Spinner
     */
    'Then I should see (?:$count )?$element'(count, match) {
      checkCount(match, visibleIn(match), count ?? 1);
    },

    /**
     * Checks that no matching element is visible, as `I should see NO …` does.
     * @example Then I should NOT see the "Delete" button
     */
    'Then I should (?:not|NOT) see $element(?#v2)'(match) {
      checkCount(match, visibleIn(match), 0);
    },

    /**
     * Checks a minimum or maximum number of matching elements. `I should see` counts only the visible ones.
     * @example Then I should see at least 3 "Edit" links
     * @example Then there should be at most 10 Posts
     */
    'Then (I should see|there should be) (at least|at most) $integer $element(?#v2)'(
      verb,
      bound,
      count,
      match,
    ) {
      if (count < (bound === 'at least' ? 1 : 0))
        throw new Error(
          `"${bound} ${count}" has the same result on any page, so it checks nothing. Use a higher count.`,
        );
      checkCount(match, verb === 'I should see' ? visibleIn(match) : allIn(match), count, bound);
    },

    /**
     * Checks that exactly one matching element is visible, or as many as the count says. With `NOT`, all of
     * them must be hidden, or as many as the count says. †
     * A label that uses a role, name or text finds only visible elements, so with `NOT` it may match nothing,
     * even under `strict`.
     * @example Then the Post-Form should be visible
     * @example Then the Spinner should NOT be visible
     */
    'Then (?:$count )?$element $shouldOrNot be visible'(count, match, negated) {
      checkVisible(this, match, negated, count);
    },

    /**
     * `should be hidden` means `should NOT be visible`, and `should NOT be hidden` means
     * `should be visible`. †
     * @example Then the Spinner should be hidden
     */
    'Then $element $shouldOrNot be hidden(?#v3)'(match, negated) {
      checkVisible(this, match, !negated);
    },

    /**
     * Checks that at least one element matches or, with `NOT`, that none does. An element found by a test
     * attribute or a CSS selector counts even if it is hidden.
     * @example Then the Error-Message should NOT exist
     */
    'Then $element $shouldOrNot exist(?#v3)'(match, negated) {
      if (negated) checkCount(match, allIn(match), 0);
      else checkCount(match, allIn(match), 1, 'at least');
    },
  },
  pageOptions,
);
