// Mistakes in templates, which must fail alike on every build.
import assert from 'node:assert/strict';
import { assertResult } from './tap.mjs';

const MISTAKES = [
  ['An unclosed element', '<p>', /Unclosed element/],
  ['A broken mustache', '{{if (}}', /Parse error/],
  ['An unknown component', '<NoSuch::Thing />', /no-such\/thing/],
  ['An unknown helper', '{{no-such-helper 1}}', /no-such-helper/],
  ['A variable without this', '{{greeting}}', /For a variable, write this\.greeting/],
  ['An empty condition', '{{#if}}{{/if}}', /if/],
];

const scenario = (title, text) =>
  `Scenario: ${title}\nWhen I render:\n"""\n<h1>Fine</h1>\n${text}\n"""\nThen I should see "Fine"\n`;

export const MISTAKES_FILE = {
  'tests/integration/mistakes.feature': [
    'Feature: Template mistakes\n',
    ...MISTAKES.map(([title, text]) => scenario(title, text)),
    scenario('After the mistakes', '`${x}` import.meta.env'),
  ].join(''),
};

export function assertMistakesAreNamed(results) {
  MISTAKES.forEach(([title, , pattern], at) => {
    const line = 6 + 7 * at;
    assertResult(
      results,
      title,
      'not ok',
      `Template:   tests/integration/mistakes.feature:${line}\n`,
    );
    assert.match(results.named(title).details, pattern);
  });
  assertResult(results, 'After the mistakes', 'ok');
}
