// `ember-yadda test` with each kind of app's own build and stock testem config.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { assertHas, assertRun, listed, printed } from '../support/cli-app.mjs';
import { classicApp, mochaApp, viteApp } from './support/apps.mjs';
import { addLegacySuite } from './support/legacy-suite.mjs';
import { assertQuickBuildSeesEdit } from './support/shared-suite.mjs';
import { setYaddaOptions } from './support/yadda-options.mjs';

const IDLE = 'Watching for changes';

test('on Vite, a new app passes and writes a report', async () => {
  const app = await viteApp();
  assertRun(await app.run('ember-yadda', ['test', '--format=html:tmp/a.html']), 0, '✓ Visiting /');
  assertHas(app.read('tmp/a.html'), 'Visiting /');
  await assertQuickBuildSeesEdit(app);
});

test('under Mocha, in parallel, with legacy options and without the other tests', async () => {
  const app = await mochaApp();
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

test('on the classic build and Node 20.19, a legacy suite is watched under a rootURL', async (t) => {
  const app = await classicApp();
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
