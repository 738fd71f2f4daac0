// What `ember new --typescript` makes today, with pnpm.
import assert from 'node:assert/strict';
import { before, beforeEach, test } from 'node:test';
import { assertHas, assertRun } from '../support/cli-app.mjs';
import { assertSamePicks } from '../support/same-picks.mjs';
import { assertTryAndSave } from './support/live-suite.mjs';
import { assertLegacySuite } from './support/legacy-suite.mjs';
import * as suite from './support/shared-suite.mjs';
import { smokeApp } from './support/smoke-app.mjs';
import { assertTrace } from './support/trace-suite.mjs';
import { followTutorial } from './support/tutorial.mjs';
import { assertWatchSeesEveryEdit } from './support/watch-suite.mjs';

let app;
before(async () => {
  app = await smokeApp('vite-app', { typescript: true });
});
beforeEach(() => app.reset());

const restore = (...paths) => app.must('git', ['checkout', 'new', '--', ...paths]);
const changes = () => app.must('git', ['status', '--porcelain']);

test('after ember install, the test script runs a passing sample', async () => {
  suite.assertPassed(await app.test(), 'Feature: Home page: Scenario: Visiting /');
  assert.deepEqual(JSON.parse(app.read('package.json'))['ember-yadda'], {
    strict: true,
    realistic: true,
    fastForward: true,
    doubtful: 'fail',
  });
});

test('it passes under the dev server too', (t) => suite.assertSampleRunsInDevServer(app, t));

test('a second ember install changes nothing', async () => {
  assert.doesNotMatch(await app.emberInstall(), /WARNING/);
  assert.equal(await changes(), '');
});

test("what the blueprints write passes the app's lint and type check", async () => {
  await app.must('ember', ['generate', 'feature', 'blog/NewPost', '--no-lint-fix']);
  await app.must('ember', ['generate', 'steps', 'blog', '--no-lint-fix']);
  assert.match(app.read('tests/acceptance/blog/new-post.feature'), /visit "\/blog\/new-post"/);
  assert.match(app.read('tests/yadda/steps.ts'), /\.\.\.blogSteps/);
  app.write('tests/yadda/uses-gherkin.ts', "export { default } from './steps/auth.steps';\n");

  await app.must('pnpm', ['run', 'lint:js']);
  await app.must('pnpm', ['run', 'lint:types']);
  // Not the whole app: `ember new` leaves its own files to be formatted after its install.
  await app.must('prettier', ['--check', 'tests', 'types', 'vite.config.mjs', 'package.json']);

  app.remove('tests/yadda/uses-gherkin.ts');
  await app.must('ember', ['destroy', 'feature', 'blog/NewPost']);
  await app.must('ember', ['destroy', 'steps', 'blog']);
  assert.equal(await changes(), '');
});

test('a .spec that the glob misses stops the run, until the blueprint has added it', async () => {
  suite.addSharedSuite(app, 'ts');
  const { status, output } = await app.test();
  assert.notEqual(status, 0);
  assert.match(output, /would never run:\n +tests\/acceptance\/older\.spec\n\s*\n/);

  await app.must('ember', ['generate', 'ember-yadda', '--no-lint-fix']);
  suite.assertSharedSuite(await app.test());
});

test('a missing plugin stops the run, and says what to add', async () => {
  await restore('vite.config.mjs', 'tests/index.html');
  const { status, output } = await app.test();
  assert.notEqual(status, 0);
  assert.match(output, /would never run:\n +tests\/acceptance\/home\.feature\n/);
  assert.match(output, /import emberYadda from '@ember-yadda\/core\/vite'/);
});

test('the labels hold for the DOM helpers with no feature loaded', async () => {
  suite.addLabelsTest(app, 'ts');
  suite.assertPassed(await app.test(), 'hold with no feature');
});

test('a production build holds nothing of ours, and does not mind a missing glob', async () => {
  await restore('tests/index.html');
  await app.must('pnpm', ['run', 'build']);
  await suite.assertNothingOfOursIn(app, 'dist');
});

test("a feature in a person's words gets real input", () => suite.assertRealInput(app));

test('a feature renders a component', () => suite.assertRendering(app));

test('the command passes and writes a report', async () => {
  assertRun(await app.run('ember-yadda', ['test', '--format=html:tmp/a.html']), 0, '✓ Visiting /');
  assertHas(app.read('tmp/a.html'), 'Visiting /');
  await suite.assertQuickBuildSeesEdit(app);
});

test('the command sees every edit under --watch', (t) => assertWatchSeesEveryEdit(app, t));

test('a legacy suite has its results, and check picks the definitions that the browser does', async (t) => {
  await assertLegacySuite(app);
  await app.run('ember-yadda', ['test', '--format', 'message:run.ndjson']);
  const { unresolved, steps } = assertSamePicks(app.root, app.read('run.ndjson'));
  t.diagnostic(`${steps} steps compared`);
  const neverRun = ['Ignored scenario', 'Never defined', 'Set up twice', 'Still to do'];
  assert.deepEqual(unresolved.sort(), neverRun);
});

test('the tutorial goes as it says', () => followTutorial(app));

test('steps are tried on a live page, and saved', (t) => assertTryAndSave(app, t));

test('a failure names its redirect, and has a trace', (t) => assertTrace(app, t));
