// Mocha on the classic build. test-app/e2e/mocha.test.mjs has it under Vite.
import assert from 'node:assert/strict';
import { before, beforeEach, test } from 'node:test';
import { filesIn } from '../test-app/e2e/support/doc-examples.mjs';
import { assertResult } from '../test-app/e2e/support/tap.mjs';
import { assertPassed } from './support/shared-suite.mjs';
import { smokeApp } from './support/smoke-app.mjs';
import { setYaddaOptions } from './support/yadda-options.mjs';

// The last of the page's two test helpers.
const testHelper = filesIn('docs/mocha.md')['tests/test-helper.js'];

let app;
before(async () => {
  app = await smokeApp('mocha-app', {
    build: 'classic',
    dependencies: { mocha: '^12.0.3', 'ember-qunit': null, qunit: null, 'qunit-dom': null },
    prepare({ read, write, remove }) {
      remove('tests/helpers');
      write('tests/test-helper.js', testHelper.replaceAll('my-app', 'mocha-app'));
      write('tests/index.html', read('tests/index.html').replace('id="qunit"', 'id="mocha"'));
    },
  });
});
beforeEach(() => app.reset());

test('after ember install, the test script runs a passing sample', async () => {
  assertPassed(await app.test(), 'Feature: Home page Scenario: Visiting /');
});

test('a failing step fails the run, beside a legacy suite in German', async () => {
  app.copy(new URL('fixtures/mocha', import.meta.url));
  setYaddaOptions(app, { language: 'German' });
  app.remove('tests/acceptance/home.feature');
  const { status, output, results } = await app.test();
  assert.notEqual(status, 0, output);
  assertResult(
    results,
    'The wrong page',
    'not ok',
    'tests/acceptance/failing.feature:5\n',
    'Step log:\n  When I visit URL "/"',
  );
  assertResult(results, 'Scenario: Erster Besuch', 'ok');
  assertResult(results, 'Scenario: Zweiter Besuch', 'ok');
  assertResult(results, 'Falsche Seite', 'not ok', 'tests/acceptance/besuch.feature:14\n');
  assertResult(results, 'Später', 'skip');
});
