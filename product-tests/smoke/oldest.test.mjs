// The oldest versions that we declare, in an app whose `/` redirects and whose /testem.js comes last.
// It has a strict content security policy, whose addon fails the run at any violation.
import assert from 'node:assert/strict';
import { before, beforeEach, test } from 'node:test';
import { assertRun, listed } from '../support/cli-app.mjs';
import { assertResult } from '../support/tap.mjs';
import { addStartingSuite, assertPassed, assertStartingSuite } from './support/shared-suite.mjs';
import { smokeApp } from './support/smoke-app.mjs';
import { assertTrace } from './support/trace-suite.mjs';

const FEATURE = `Feature: Old and new
  Scenario: A component
    Given variable name is "Ann"
    And the time is "2030-01-31T09:00"
    When I render:
      """
      <Greeter @name={{this.name}} />
      """
    And I fill in "Name" with "Bo"
    Then I should see "Hello, Bo"

  @setupApplicationTest
  Scenario: A wrong page
    When I visit "/"
    Then I should be on "/elsewhere"

  @retry=1
  Scenario: A retry
    Then I should see "Nothing"

  @setupApplicationTest
  Scenario: Going back
    When I visit "/welcome"
    And I visit "/welcome?a=1"
    And I go back
    Then I should see the "Welcome" heading`;

const OWN_TEST = `import { module, test } from 'qunit';
module('The app', () => test('has a test of its own', (assert) => assert.ok(document.body)));`;

const VIOLATING_TEST = `import { module, test } from 'qunit';
module('The app', () => test('adds a style element', async (assert) => {
  const heard = new Promise((resolve) => addEventListener('securitypolicyviolation', resolve));
  document.head.append(Object.assign(document.createElement('style'), { textContent: 'b {}' }));
  assert.ok(await heard);
}));`;

let app;
before(async () => {
  const source = new URL('fixtures/oldest', import.meta.url);
  const dependencies = {
    'ember-cli-content-security-policy': '^2.0.3',
    'ember-window-mock': '^1.0.0',
  };
  app = await smokeApp('oldest-app', {
    build: 'classic',
    packageManager: 'npm',
    source,
    dependencies,
    fixture: new URL('fixtures/content-security', import.meta.url),
  });
});
beforeEach(() => app.reset());

test("after ember install, the sample and the app's own test pass", async () => {
  app.write('tests/unit/own-test.js', OWN_TEST);
  const run = await app.test();
  assertPassed(run, 'Visiting /');
  assertPassed(run, 'has a test of its own');
  assert.doesNotMatch(run.output, /has no link/);
});

test('features get their verdicts, also from the command', async () => {
  app.write('tests/integration/old.feature', FEATURE);
  app.write('tests/unit/violating-test.js', VIOLATING_TEST);
  addStartingSuite(app);
  const { results, output } = await app.test();
  assertStartingSuite(results);
  assert.match(output, /Content-Security-Policy violation.*\n.*The app: adds a style element/);
  assertResult(results, 'A component', 'ok');
  assertResult(results, 'Going back', 'ok');
  assertResult(results, 'A wrong page', 'not ok', 'old.feature:15', 'it is on "/welcome"');
  assertResult(results, 'A retry', 'not ok', 'Attempt 1 failed');
  const run = await app.run('ember-yadda', ['test', '--name=component']);
  assertRun(run, 0);
  assert.deepEqual(listed(run), ['✓ A component']);
});

test('the blueprint adds the steps for ember-power-select 7, when that is installed later', async () => {
  await app.must('npm', ['install', '--save-dev', 'ember-power-select@^7.2.0']);
  await app.must('ember', ['generate', 'ember-yadda']);
  app.copy(new URL('fixtures/dropdown', import.meta.url));
  const { results } = await app.test();
  assertResult(results, 'A choice', 'ok');
  assertResult(results, 'Another choice', 'not ok', 'dropdown.feature:18', 'Assam');
});

test('a failure names its redirect, and has a trace', (t) =>
  assertTrace(app, t, { hasStyles: false }));
