// A suite in the style of ember-cli-yadda and of ember-cli-yadda-opinionated, on both builds.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { assertSamePicks } from '../support/same-picks.mjs';
import { assertResult } from '../support/tap.mjs';
import { classicApp, viteApp } from './support/apps.mjs';
import { addLegacySuite } from './support/legacy-suite.mjs';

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
  ['Two wrong counts', at(6), 'Definition: Then the basket has $count apples'],
  ['An error for next', at(10), 'The till is broken'],
  ['A wrong number of assertions', 'Expected 2 assertions, but 1 were run'],
  ['Paying in USD', at(19), 'Expected: "EUR"'],
  ['Annotations of line 22', at(22), 'It is set up twice.'],
  ['A wrong price', 'tests/integration/price.feature:12\n', 'Actual:   "3.00 EUR"'],
];

const SKIPPED = ['Ignored scenario', 'Ignored feature', 'Still to do (@pending)'];

for (const [build, makeApp] of Object.entries({ classic: classicApp, Vite: viteApp })) {
  describe(`on the ${build} build`, () => {
    let app, run;
    before(async () => {
      app = await makeApp();
      addLegacySuite(app);
      run = await app.test();
      assert.ok(run.results.length > 0, run.output);
    });

    test('legacy, opinionated and new features pass side by side', () => {
      for (const name of PASSING) assertResult(run.results, name, 'ok');
    });

    test('failures have file and line, and fail the run', () => {
      for (const [name, ...texts] of FAILING) assertResult(run.results, name, 'not ok', ...texts);
      assert.equal(run.results.filter(({ status }) => status === 'not ok').length, FAILING.length);
      assert.notEqual(run.status, 0);
    });

    test('what is ignored is skipped', () => {
      for (const name of SKIPPED) assertResult(run.results, name, 'skip');
    });

    test('check follows the whole suite, and finds no error in it', async () => {
      assert.match(await app.must('ember-yadda', ['check']), /: 0 errors, .*, 0 notes/);
    });

    if (build === 'Vite') {
      test('check and the browser pick the same definition for every step', async (t) => {
        await app.run('ember-yadda', ['test', '--format', 'message:run.ndjson']);
        const { unresolved, steps } = assertSamePicks(app.root, app.read('run.ndjson'));
        t.diagnostic(`${steps} steps compared`);
        const neverRun = ['Ignored scenario', 'Never defined', 'Set up twice', 'Still to do'];
        assert.deepEqual(unresolved.sort(), neverRun);
      });
    }
  });
}
