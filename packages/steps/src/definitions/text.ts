import { defineSteps, type LabelMatch } from '@ember-yadda/core';
import { check, collapse, quote, single } from '@ember-yadda/core/step-kit';
import { checkEqual } from '../checks/check.ts';
import { matches } from '../checks/operators.ts';
import { checkTable } from '../checks/table.ts';
import { textOf } from '../page/text.ts';
import { options } from '../terms.ts';

const subjectOf = ([, label]: LabelMatch): string => `the text of "${label}"`;

export const textChecks = defineSteps(
  {
    /**
     * Compares the trimmed text, or the untrimmed value of an input or textarea.
     * @example Then the Title of the 1st Post should say "Final"
     */
    'Then $element $shouldOrNot (?:have text|say|be) $string'(match, negated, text) {
      checkEqual(textOf(single(match)), negated, text, subjectOf(match));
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
      checkEqual(textOf(single(match)), negated, text, subjectOf(match));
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
      const expected = collapse(inline ?? block ?? '');
      checkEqual(collapse(textOf(single(match))), negated, expected, subjectOf(match));
    },

    /**
     * Looks for a part of the text. Runs of whitespace are read as one space.
     * @example Then the Body should contain text "welcome"
     */
    'Then $element $shouldOrNot contain text $string'(match, negated, part) {
      const text = collapse(textOf(single(match)));
      check(text.includes(part.replace(/\s+/g, ' ')), negated, {
        subject: subjectOf(match),
        claim: `contain ${quote(part)}`,
        found: `it is ${quote(text)}`,
      });
    },

    /**
     * Tests the text against a regular expression.
     * @example Then the Comment-Count should match /^\d+ comments?$/i
     */
    'Then $element $shouldOrNot (?:match|have text matching) $regexp'(match, negated, pattern) {
      const text = textOf(single(match));
      check(matches(text, pattern), negated, {
        subject: subjectOf(match),
        claim: `match ${quote(pattern)}`,
        found: `it is ${quote(text)}`,
      });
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
     * Compares `document.title`.
     * @example Then the page title should be "Posts"
     */
    'Then the page title $shouldOrNot be $string'(negated, title) {
      checkEqual(document.title, negated, title, 'the page title');
    },
  },
  options,
);
