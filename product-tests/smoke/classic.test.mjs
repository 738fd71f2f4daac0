// Ember 6.12 in JavaScript with ember-cli-mirage, with npm, and with the oldest Node and peers.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { before, beforeEach, test } from 'node:test';
import { assertHas, listed, printed } from '../support/cli-app.mjs';
import { stop, waitOn } from '../support/wait-on.mjs';
import { IDLE } from '../support/watching.mjs';
import { assertTryAndSave } from './support/live-suite.mjs';
import { addLegacySuite, assertLegacySuite } from './support/legacy-suite.mjs';
import * as suite from './support/shared-suite.mjs';
import { smokeApp } from './support/smoke-app.mjs';
import { assertTrace } from './support/trace-suite.mjs';
import { assertWatchSeesEveryEdit } from './support/watch-suite.mjs';

let app;
before(async () => {
  app = await smokeApp('classic-app', {
    build: 'classic',
    packageManager: 'npm',
    dependencies: {
      '@ember/test-helpers': '4.0.4',
      'ember-cli-mirage': '^3.0.4',
      'ember-qunit': '8.0.2',
      miragejs: '^0.1.48',
      node: '20.19.0',
      qunit: '2.20.0',
    },
    fixture: new URL('fixtures/classic/app', import.meta.url),
  });
});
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
  assert.equal(
    run.results.named('Feature: Blog drafts: Scenario: It works (no steps)').status,
    'skip',
  );
  await app.must('eslint', ['tests']);
  await app.must('prettier', ['--check', 'tests', 'package.json']);
});

test('a watching build: labels hold with no feature, then new features run and one fails', async (t) => {
  suite.addLabelsTest(app, 'js');
  const watcher = app.start('ember', ['build', '--watch', '--environment=test']);
  t.after(() => stop(watcher));
  const isIdle = () => /Build successful/.test(watcher.output.split(/^file \w+ /m).at(-1));
  const runBuilt = () => app.test('--path=dist');

  await waitOn(watcher, isIdle, true);
  suite.assertPassed(await runBuilt(), 'hold with no feature');

  await app.must('git', ['checkout', 'tests/acceptance/home.feature']);
  suite.addSharedSuite(app, 'js');
  const hasLastFile = () => app.read('dist/assets/tests.js').includes('western.feature');
  await waitOn(watcher, () => isIdle() && hasLastFile(), true);
  suite.assertSharedSuite(await runBuilt());
});

test('a production build holds nothing of ours', async () => {
  await app.must('npm', ['run', 'build']);
  await suite.assertNothingOfOursIn(app, 'dist');
});

test("a feature in a person's words gets real input", () => suite.assertRealInput(app));

test('a feature renders a component', () => suite.assertRendering(app));

test('the command watches a legacy suite under a rootURL', async (t) => {
  addLegacySuite(app);
  const config = app.read('config/environment.js');
  app.write('config/environment.js', config.replace("rootURL: '/'", "rootURL: '/blog/'"));
  const child = app.start('ember-yadda', ['test', '--watch']);
  t.after(() => child.kill());
  await printed(child, IDLE);
  assertHas(
    child.output,
    '✓ Adding 2 apples',
    '✗ Two wrong counts',
    '- Ignored scenario',
    'Expected 2 assertions, but 1 were run',
    'It is set up twice.',
    '1 other failure',
  );

  const from = child.output.length;
  app.write('tests/acceptance/new.feature', 'Feature: New\nScenario: Added\nWhen I visit URL "/"');
  await printed(child, IDLE, from);
  assert.deepEqual(listed({ output: child.output.slice(from) }), ['✓ Added']);
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'close'), [130, null]);
});

test('a legacy suite has its results', () => assertLegacySuite(app));

test('the command sees every edit under --watch', (t) => assertWatchSeesEveryEdit(app, t));

test('steps are tried on a live page, and saved', (t) =>
  assertTryAndSave(app, t, 'Then the API should have received 1 GET call to "/posts"'));

test('a failure names its redirect, and has a trace', (t) => assertTrace(app, t));
