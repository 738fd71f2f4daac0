// Embroider with webpack, under Yarn, with QUnit 3 and the dropdowns of the release before.
import { before, beforeEach, test } from 'node:test';
import { assertRun } from '../support/cli-app.mjs';
import { assertTryAndSave } from './support/live-suite.mjs';
import * as suite from './support/shared-suite.mjs';
import { smokeApp } from './support/smoke-app.mjs';
import { assertTrace } from './support/trace-suite.mjs';
import { assertWatchSeesEveryEdit } from './support/watch-suite.mjs';

let app;
before(async () => {
  app = await smokeApp('webpack-app', {
    build: 'classic',
    packageManager: 'yarn',
    dependencies: {
      ...{
        '@embroider/compat': '^3.9.0',
        '@embroider/core': '^3.5.7',
        '@embroider/webpack': '^4.1.1',
      },
      ...{ qunit: '^3.0.0', 'ember-mirage': '^0.4.3', miragejs: '^0.1.48' },
      ...{
        'ember-power-select': '^8.12.0',
        'ember-basic-dropdown': '^8.7.0',
        'ember-concurrency': '^4.0.4',
      },
      ...{
        'ember-power-calendar': '^1.8.1',
        'ember-power-calendar-date-fns': '^1.0.0',
        'date-fns': '^4.1.0',
      },
    },
    fixture: new URL('fixtures/webpack/app', import.meta.url),
  });
});
beforeEach(() => app.reset());

test('with the optimized settings, ember install ends in a passing run, with ember-mirage and dropdowns', async () => {
  app.copy(new URL('fixtures/webpack/suite', import.meta.url));
  const run = await app.test();
  for (const name of ['Visiting /', 'Records', 'A dropdown and a calendar'])
    suite.assertPassed(run, name);
});

test('with the safe settings, the shared suite has its results, also from the command', async () => {
  app.edit('ember-cli-build.js', (code) => code.replace('.optimized', '.safe'));
  suite.addSharedSuite(app, 'js');
  suite.assertSharedSuite(await app.test());
  assertRun(await app.run('ember-yadda', ['test', '--name=Gherkin']), 0, '1 passed');
});

test('a production build holds nothing of ours', async () => {
  await app.must('yarn', ['run', 'build']);
  await suite.assertNothingOfOursIn(app, 'dist');
});

test('the command sees every edit under --watch', (t) => assertWatchSeesEveryEdit(app, t));

test('steps are tried on a live page, and saved', (t) =>
  assertTryAndSave(app, t, 'Given the API GET call to "/teas" responds with:\n"""\n[]\n"""'));

test('a failure names its redirect, and has a trace', (t) => assertTrace(app, t));
