// Steps in other words, for `check`, `check --fix` and `steps`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sampleApp, STEPS } from './support/sample-app.js';

const FEATURE = 'tests/acceptance/a.feature';
const featureOf = (...steps) =>
  ['Feature: F', '  Scenario: S', ...steps.map((step) => `    ${step}`), ''].join('\r\n');

const appWith = (steps, files = {}) =>
  sampleApp({
    [STEPS]:
      "import steps from '@ember-yadda/steps';\nexport default { ...steps, 'When I pay $integer euros'() {} };",
    [FEATURE]: featureOf(...steps),
    ...files,
  });

const WRITTEN = [
  'Given the user opens "/teas"',
  'And pays two euros.',
  "Then I don't see “Error”",
  'And I am on "/done"',
];

test('check accepts them, and counts an own definition as used', () => {
  const { status, stdout } = appWith(WRITTEN).run('check', '--strict');
  assert.equal(stdout, 'Checked 1 feature: 0 errors, 0 warnings, 0 notes.\n');
  assert.equal(status, 0);
});

test('with the wording "exact", check names the words to use', () => {
  const app = appWith(WRITTEN, { 'package.json': '{ "ember-yadda": { "wording": "exact" } }' });
  const { status, stdout } = app.run('check');
  assert.match(
    stdout,
    /a\.feature:3:\d+: error: Undefined step\. Did you mean: When I visit "\/teas"/,
  );
  assert.equal(status, 1);
});

test('--fix rewrites them, keeps the line endings, and then has nothing to do', () => {
  const app = appWith(WRITTEN);
  assert.equal(app.run('check', '--fix').stderr, 'Rewrote 4 steps in 1 feature.\n');
  assert.equal(
    app.read(FEATURE),
    featureOf(
      'When I visit "/teas"',
      'And I pay 2 euros',
      'Then I should not see "Error"',
      'And I should be on "/done"',
    ),
  );
  assert.equal(app.run('check', '--fix').stderr, 'Rewrote 0 steps in 0 features.\n');
});

test('--fix leaves a step that has a placeholder or depends on the page, and says so', () => {
  const steps = ['When I press "Enter"', 'And she pays <n> euros', 'Examples:', '| n |', '| 2 |'];
  const app = appWith(steps);
  const { stderr } = app.run('check', '--fix');
  assert.match(
    stderr,
    /a\.feature:3: This step stays as it is: what it means depends on the page\./,
  );
  assert.match(stderr, /a\.feature:4: This step stays as it is: it has a placeholder\./);
  assert.equal(app.read(FEATURE), featureOf(...steps));
});

test('--fix leaves a check with a time, and says so if it is in other words', () => {
  const steps = ['Then I should see "a" within 2 seconds', 'And she sees "a" for 2 seconds'];
  const app = appWith(steps);
  const { stderr } = app.run('check', '--fix');
  assert.deepEqual(stderr.match(/a\.feature:.*/g), [
    'a.feature:4: This step stays as it is: it has a time or "never".',
  ]);
  assert.equal(app.read(FEATURE), featureOf(...steps));
});

test('steps shows how one is read', () => {
  const { stdout } = appWith(WRITTEN).run('steps', 'When she follows "Help"');
  assert.match(stdout, /Read as: +When I click "Help"\n/);
});
