// Mocha on the classic build, in a pnpm workspace. ../e2e/mocha.test.mjs has it under Vite.
// ember-simple-auth comes through a workspace addon, axe-core through ember-a11y-testing, and the
// script of MSW 2 through a funnel.
import assert from 'node:assert/strict';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before, beforeEach, test } from 'node:test';
import { assertRun, listed } from '../support/cli-app.mjs';
import { filesIn } from '../support/doc-examples.mjs';
import { assertResult } from '../support/tap.mjs';
import { assertTryAndSave } from './support/live-suite.mjs';
import { assertPassed, assertRealInput } from './support/shared-suite.mjs';
import { smokeApp } from './support/smoke-app.mjs';
import { assertTrace } from './support/trace-suite.mjs';
import { setYaddaOptions } from './support/yadda-options.mjs';

// The last of the page's two test helpers.
const testHelper = filesIn('docs/guides/mocha.md')['tests/test-helper.js'];

let app;
before(async () => {
  app = await smokeApp('mocha-app', {
    build: 'classic',
    dependencies: {
      ...{ mocha: '^12.0.3', 'ember-qunit': null, qunit: null, 'qunit-dom': null },
      ...{ msw: '^2.15.0', '@msw/data': '^1.1.7', zod: '^4.0.0' },
      ...{ auth: 'workspace:*', 'ember-a11y-testing': '^8.0.1', 'broccoli-funnel': '^3.0.8' },
    },
    workspace: new URL('fixtures/mocks/workspace', import.meta.url),
    fixture: new URL('fixtures/mocks/app', import.meta.url),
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

test("a feature in a person's words gets real input", () => assertRealInput(app));

test('the blueprint has wired MSW, ember-simple-auth and axe-core', async () => {
  app.copy(new URL('fixtures/mocks/suite', import.meta.url));
  const { results } = await app.test();
  assertResult(results, "With no step of the app's own", 'ok');
  assertResult(results, 'A button with no name', 'not ok', 'button-name');
});

test('the libraries that it has added are the copies that the addons use', () => {
  const copyFor = (folder, name) =>
    createRequire(join(realpathSync(join(app.root, folder)), 'package.json')).resolve(name);
  for (const [addon, name] of [
    ['auth', 'ember-simple-auth/test-support'],
    ['ember-a11y-testing', 'axe-core'],
  ])
    for (const folder of ['.', 'node_modules/@ember-yadda/steps'])
      assert.equal(copyFor(folder, name), copyFor(`node_modules/${addon}`, name));
});

test('the command runs in parallel, with legacy options and without the other tests', async () => {
  app.copy(new URL('fixtures/mocha', import.meta.url));
  setYaddaOptions(app, { language: 'German' });
  app.remove('tests/acceptance/home.feature');
  app.write('tests/unit/plain-test.js', "it('is left out', () => { throw new Error('Ran'); });");
  const run = await app.run('ember-yadda', ['test', '--parallel=2']);
  assertRun(run, 1, '✓ Erster Besuch', '- Später', 'tests/acceptance/failing.feature:5');
  const failed = listed(run).filter((line) => line.startsWith('✗'));
  assert.deepEqual(failed.sort(), ['✗ Falsche Seite', '✗ The wrong page']);
  assert.doesNotMatch(run.output, /not run|other failure|Outside the scenario/);
});

test('steps are tried on a live page, and saved', (t) =>
  assertTryAndSave(app, t, 'Given the API GET call to "/teas" responds with:\n"""\n[]\n"""'));

test('a failure names its redirect, and has a trace', (t) => assertTrace(app, t));
