import { defineSteps } from '@ember-yadda/core';
import { check, collapse, containsText, quote } from '@ember-yadda/core/step-kit';
import { checkEqual, notEmpty } from '../checks/check.ts';
import { matches } from '../checks/operators.ts';
import { checkRows, checkTable } from '../checks/table.ts';
import { checkContains, checkHasPart } from '../checks/containing.ts';
import { checkSeen, checkTimesSeen } from '../checks/seeing.ts';
import { checkText, checkTextFits } from '../checks/texts.ts';
import { pageOptions } from '../terms.ts';

export const textChecks = defineSteps(
  {
    /**
     * Looks for a part of the text that is shown, across tags. What was typed into a field is no part of it.
     * @example Then I should see "Welcome"
     * @example Then I should NOT see "Sold out" in the 2nd Product
     */
    'Then I $shouldOrNot see $string(?: (?:in|inside|under|of|on|from) $element)?(?#v2)'(
      negated,
      text,
      match,
    ) {
      checkSeen(text, negated, match);
    },

    /**
     * Counts how often a text is shown.
     * @example Then I should see "Sold out" 3 times
     * @example Then I should see "Tea" once in the "Basket" list
     */
    'Then I $shouldOrNot see $string $times(?: in $element)?(?#v3)'(negated, text, times, match) {
      checkTimesSeen(text, negated, times, match);
    },

    /**
     * Tests the text that is shown against a regular expression.
     * @example Then I should see text matching /\d+ comments?/
     */
    'Then I $shouldOrNot see text matching $regexp(?: in $element)?(?#v3)'(
      negated,
      pattern,
      match,
    ) {
      checkSeen(pattern, negated, match);
    },

    /**
     * Compares the whole text, or the untrimmed value of an input or textarea.
     * @example Then the Title of the 1st Post should say "Final"
     */
    'Then $element $shouldOrNot (?:have text|say|be) $string'(match, negated, text) {
      checkText(match, negated, text);
    },

    /**
     * Compares a text of several lines.
     * @example
     * Then the Body should have the following text:
     *   """
     *   Dear reader,
     *   welcome.
     *   """
     */
    'Then $element $shouldOrNot have the following text:\n$text'(match, negated, text) {
      checkText(match, negated, text);
    },

    /**
     * Compares with every run of whitespace, on both sides, read as one space.
     * @example Then the Body should have the following text with collapsed whitespace: "Dear reader, welcome."
     */
    'Then $element $shouldOrNot have the following text with collapsed whitespace:(?: $string|\n$text)'(
      match,
      negated,
      inline,
      block,
    ) {
      checkText(match, negated, inline ?? block ?? '', collapse);
    },

    /**
     * Looks for a part of the text. Runs of whitespace are read as one space.
     * @example Then the Body should contain text "welcome"
     */
    'Then $element $shouldOrNot contain text $string'(match, negated, part) {
      checkHasPart(match, negated, part);
    },

    /**
     * The same, but for a field it is a part of the value, and for a select a part of what is chosen.
     * @example Then the "Title" field should contain "Draft"
     */
    'Then $element $shouldOrNot contain $string(?#v3)'(match, negated, part) {
      checkContains(match, negated, part);
    },

    /**
     * Tests the text against a regular expression.
     * @example Then the Comment-Count should match /^\d+ comments?$/i
     */
    'Then $element $shouldOrNot (?:match|have text matching) $regexp'(match, negated, pattern) {
      checkTextFits(match, negated, `match ${quote(pattern)}`, (text) => matches(text, pattern));
    },

    /**
     * Compares the matches with the rows, in order. The headings are labels inside each match.
     * @example
     * Then the Posts should be:
     *   | Title | Author |
     *   | Draft | Mike   |
     *   | Final | Bob    |
     */
    'Then $element should be:\n$table'(match, rows) {
      checkTable(match, rows);
    },

    /**
     * Compares all the rows of an HTML or ARIA table, in order. Its columns may stand in any order, or be left out.
     * @example
     * Then the "Prices" table should have the rows:
     *   | Product | Price |
     *   | Tea     | 3     |
     */
    'Then $element should have the rows:\n$table(?#v2)'(match, rows) {
      checkRows(match, rows);
    },

    /**
     * Compares `document.title`.
     * @example Then the page title should be "Posts"
     */
    'Then the page title $shouldOrNot be $string'(negated, title) {
      checkEqual(document.title, negated, title, 'the page title');
    },

    /**
     * Looks for a part of it.
     * @example Then the page title should contain "Posts"
     */
    'Then the page title $shouldOrNot contain $string(?#v3)'(negated, part) {
      check(containsText(document.title, notEmpty(part)), negated, {
        subject: 'the page title',
        claim: `contain ${quote(part)}`,
        found: `it is ${quote(document.title)}`,
      });
    },
  },
  pageOptions,
);
