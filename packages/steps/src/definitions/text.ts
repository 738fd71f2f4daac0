import { defineSteps } from '@ember-yadda/core';
import { check, collapse, containsText, quote } from '@ember-yadda/core/step-kit';
import { doubtIfAlwaysTrue } from '../checks/always-true.ts';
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
     * Checks that the visible text of the page, or of the element, contains this text. It may span several
     * tags. The values of fields are not searched.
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
     * Compares the whole text. In both the expected and the actual text, every run of whitespace counts as
     * one space.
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
     * Checks that the element's text contains this text. Every run of whitespace counts as one space.
     * @example Then the Body should contain text "welcome"
     */
    'Then $element $shouldOrNot contain text $string'(match, negated, part) {
      checkHasPart(match, negated, part);
      if (!negated) doubtIfAlwaysTrue(part);
    },

    /**
     * Checks that the element's text contains this text. For a field it searches the value, and for a select
     * the selected options.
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
      if (!negated) doubtIfAlwaysTrue(pattern);
    },

    /**
     * Compares the matching elements with the table's rows, in order. Each heading is a label, which is
     * looked up inside each element.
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
     * Compares all the rows of an HTML or ARIA table, in order. You may list its columns in any order, and
     * leave some out.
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
     * Checks that `document.title` contains this text.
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
