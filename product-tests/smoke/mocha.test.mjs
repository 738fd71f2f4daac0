// Mocha on the classic build. ../e2e/mocha.test.mjs has it under Vite.
import assert from 'node:assert/strict';
import { before, beforeEach, test } from 'node:test';
import { assertResult } from '../support/tap.mjs';
import { mochaApp } from './support/apps.mjs';
import { assertPassed, assertRealInput } from './support/shared-suite.mjs';
import { setYaddaOptions } from './support/yadda-options.mjs';

let app;
before(async () => (app = await mochaApp()));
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

test("a feature in a person's words gets real input", () => assertRealInput(app));

test('the blueprint has wired MSW, ember-simple-auth and axe-core', async () => {
  app.copy(new URL('fixtures/mocks/suite', import.meta.url));
  assertPassed(await app.test(), "With no step of the app's own");
});
