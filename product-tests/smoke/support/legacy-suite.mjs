// A suite in the style of ember-cli-yadda and of ember-cli-yadda-opinionated.
import assert from 'node:assert/strict';
import { filesIn } from '../../support/doc-examples.mjs';
import { assertResult } from '../../support/tap.mjs';
import { setYaddaOptions } from './yadda-options.mjs';

const PASSING = [
  'Scenario: Adding 2 apples',
  'Scenario: Adding 4 apples',
  'Adding from a table',
  'Counting assertions',
  'Released by a later step',
  'Annotations that the suite does not know',
  'Paying in EUR',
  'Without an app',
  'Feature: Events > Scenario: With a container: Scenario: With a container',
  'Opinionated steps',
  'Hash and chained steps together',
  'Set up by its folder',
  'Set up by the legacy file',
  'With hash steps in GBP',
];

const at = (line) => `tests/acceptance/shop/basket.failing.feature:${line}\n`;

const FAILING = [
  ['Two wrong counts', at(6), 'Definition: Then the basket has <count> apples'],
  ['An error for next', at(10), 'The till is broken'],
  ['A wrong number of assertions', 'Expected 2 assertions, but 1 were run'],
  ['Paying in USD', at(19), 'Expected: "EUR"'],
  ['Annotations of line 22', at(22), 'It is set up twice.'],
  ['A wrong price', 'tests/integration/price.feature:12\n', 'Actual:   "3.00 EUR"'],
];

const SKIPPED = ['Ignored scenario', 'Ignored feature', 'Still to do (@pending)'];

export function addLegacySuite(app) {
  app.copy(new URL('../fixtures/legacy', import.meta.url));
  for (const file of Object.entries(filesIn('docs/guides/upgrading.md'))) app.write(...file);
  // The classic app's Mirage set-up, and the route that needs it, are no part of this suite.
  for (const path of ['tests/yadda/annotations.js', 'app/routes/application.js'])
    if (app.exists(path)) app.remove(path);
  setYaddaOptions(app, { leftPlaceholderChar: '{', rightPlaceholderChar: '}' });
  const basket = 'tests/acceptance/shop/basket.feature';
  app.write(basket, app.read(basket).replace(/\[(\w+)\]/g, '{$1}'));
}

export async function assertLegacySuite(app) {
  addLegacySuite(app);
  const { status, output, results } = await app.test();
  assert.ok(results.length > 0, output);
  for (const name of PASSING) assertResult(results, name, 'ok');
  for (const [name, ...texts] of FAILING) assertResult(results, name, 'not ok', ...texts);
  for (const name of SKIPPED) assertResult(results, name, 'skip');
  assert.equal(results.filter((result) => result.status === 'not ok').length, FAILING.length);
  assert.notEqual(status, 0);
  assert.match(await app.must('ember-yadda', ['check']), /: 0 errors, .*, 0 notes/);
}
