// The features of failures.test.mjs under Mocha, wired as docs/guides/mocha.md says.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { filesIn } from '../support/doc-examples.mjs';
import { moveToMocha } from '../support/mocha-app.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';

const LEAVES_REJECTION = `async 'Given the app leaves a rejection'() {
  Promise.reject(new Error('Left behind'));
  await new Promise((resolve) => setTimeout(resolve, 20));
},`;

let app, run, results;

before(async () => {
  app = scratchApp('mocha', { fixture: new URL('fixtures/failures', import.meta.url) });
  moveToMocha(app);
  app.remove('tests/acceptance/own-test.js');
  cpSync(new URL('fixtures/mocha', import.meta.url), app.root, { recursive: true });
  app.edit('tests/yadda/steps.js', (code) =>
    code.replace("import QUnit from 'qunit';", '').replace('...nested,', `$& ${LEAVES_REJECTION}`),
  );
  await app.build();
  run = await app.testem();
  results = parseTap(run.output);
});

describe('a failure names its place and its cause', () => {
  for (const [name, ...texts] of [
    ['A throw', 'failures.feature:3\n', 'Thrown on purpose'],
    ['A failed assertion', 'failures.feature:10\n', 'Expected: "Final"', 'Actual:   "Draft"'],
    ['An uncaught error', 'Given the app throws', 'failures.feature:21\n', 'Thrown by the app'],
    ['An unhandled rejection', 'mocha.feature:8\n', 'Left behind'],
    ['A rejection left by the last step', 'Never awaited'],
    ['An undefined step', 'failures.feature:28\n', 'Undefined step'],
    ['A step that never settles', 'failures.feature:35\n', 'Not finished after 50 ms'],
    ['A wrong text', 'failures.feature:46\n', 'Step log:\n  When I visit URL "/"\n'],
    ['A mended bug', '@fail says that it is expected to fail'],
    ['Syntax', 'broken.feature:5:'],
    ['"after all" hook for "Scenario: An unhandled rejection"', 'Thrown after the feature'],
  ]) {
    test(name, () => assertResult(results, name, 'not ok', ...texts));
  }
});

test('the run fails, and no step runs after a failed one', () => {
  assert.equal(run.status, 1);
  assert.doesNotMatch(run.output, /REACHED/);
});

describe('passes', () => {
  for (const name of [
    'Beyond the time limit of Mocha',
    'By the integration folder',
    'By the unit folder',
    'Set up by annotation',
    'Starting at a URL',
    'A known bug',
    'Scenario: Flaky',
    'Real input under Mocha',
    'Plain Mocha visits /',
    'Plain Mocha visits /login',
  ]) {
    test(name, () => assertResult(results, name, 'ok'));
  }
});

test('testem reports skipped scenarios as skipped', () => {
  for (const name of ['Skipped (@skip=later)', 'Empty (no steps)', 'Skipping itself'])
    assertResult(results, name, 'skip');
  assert.match(run.output, /# skip {2}3\n/);
});

test('?tags= runs the scenarios that match, and no plain test', async () => {
  const { output } = await app.testem('tags=@smoke');
  assert.deepEqual(
    parseTap(output)
      .map(({ name }) => name.split(': ').at(-1))
      .sort(),
    ['A known bug', 'Skipping itself', 'tests/acceptance/broken.feature Syntax'],
  );
});

test('a tag filter that matches nothing fails the run', async () => {
  const { output } = await app.testem('tags=@absent');
  assertResult(
    parseTap(output),
    'Selects scenarios',
    'not ok',
    'No scenario matches this tag expression.',
  );
});

test("@only runs just its scenarios, through the page's wrapper", async () => {
  for (const path of ['yadda/annotations.js', 'acceptance/plain-test.js'])
    app.remove(`tests/${path}`);
  app.write('tests/helpers/index.js', filesIn('docs/guides/mocha.md')['tests/helpers/index.js']);
  const chosen = (title) =>
    `@only\nScenario: ${title}\nWhen I visit URL "/"\nThen the User-Name should say "Ada"\n`;
  app.write('tests/acceptance/only.feature', `Feature: Only\n${chosen('A')}${chosen('B')}`);
  await app.build();
  const { status, output } = await app.testem();
  assert.equal(status, 0, output);
  assert.deepEqual(
    parseTap(output).map(({ name }) => name),
    ['Feature: Only Scenario: A', 'Feature: Only Scenario: B'],
  );
});
