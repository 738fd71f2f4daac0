import assert from 'node:assert/strict';
import { before, beforeEach, test } from 'node:test';
import { classicApp } from './support/apps.mjs';
import * as suite from './support/shared-suite.mjs';

let app;
before(async () => (app = await classicApp()));
beforeEach(() => app.reset());

test('the app is Ember 6.12 on Node 20.19, where every entry for Node loads', async () => {
  assert.match(await app.must('ember', ['--version']), /ember-cli: 6\.12\.\d+\nnode: 20\.19\.0/);
  const imports = "import '@ember-yadda/core/vite'; import '@ember-yadda/core/compiler';";
  await app.must('node', ['--input-type=module', '--eval', imports]);
  assert.match(await app.must('ember-yadda', ['parse', 'tests/acceptance/home.feature']), /pickle/);
});

test('the sample passes, and so do the Mirage steps and a generated feature', async () => {
  app.copy(new URL('fixtures/classic/suite', import.meta.url));
  await app.must('ember', ['generate', 'feature', 'blog/drafts', '--type=unit', '--no-lint-fix']);
  await app.must('ember', ['generate', 'steps', 'blog/drafts', '--no-lint-fix']);
  const run = await app.test();
  suite.assertPassed(run, 'Scenario: Visiting /');
  suite.assertPassed(run, 'Records from ember-cli-mirage');
  suite.assertPassed(run, 'a server of its own');
  assert.equal(run.results.named('Feature: Blog drafts: Scenario: It works (no steps)').status, 'skip');
  await app.must('eslint', ['tests']);
  await app.must('prettier', ['--check', 'tests', 'package.json']);
});

test('a failing feature fails the run, and every kind of file runs once', async () => {
  suite.addSharedSuite(app, 'js');
  suite.assertSharedSuite(await app.test());
});

test('the labels hold for the DOM helpers with no feature loaded', async () => {
  suite.addLabelsTest(app, 'js');
  suite.assertPassed(await app.test(), 'hold with no feature');
});

test('a production build holds nothing of ours', async () => {
  await app.must('npm', ['run', 'build']);
  await suite.assertNothingOfOursIn(app, 'dist');
});
