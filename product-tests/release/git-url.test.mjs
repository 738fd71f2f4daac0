// Installs as docs/reference/install.md says to from a clone, into an app on the oldest Vite that we support.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { smokeFolder, workspace } from '../smoke/support/folders.mjs';
import * as suite from '../smoke/support/shared-suite.mjs';
import { smokeApp, snapshotInto } from '../smoke/support/smoke-app.mjs';

const repository = join(smokeFolder, 'repository');
const url = `git+${pathToFileURL(repository)}`;

function fromDocs(pattern) {
  const page = fs.readFileSync(join(workspace, 'docs/reference/install.md'), 'utf8');
  return pattern.exec(page)[0].replaceAll('git+file:///path/to/ember-yadda', url);
}

let app;
before(async () => {
  snapshotInto(repository);
  app = await smokeApp('git-url-app', {
    core: fromDocs(/(?<=ember install "@ember-yadda\/core@)git[^"]+/),
    dependencies: { vite: '7.1.0' },
    prepare({ read, write }) {
      write('pnpm-workspace.yaml', read('pnpm-workspace.yaml') + fromDocs(/^allowBuilds:[^`]+/m));
    },
  });
});

test('the steps and the CLI come from the same repository, built', async () => {
  const { devDependencies } = JSON.parse(app.read('package.json'));
  assert.equal(devDependencies['@ember-yadda/steps'], `${url}#path:packages/steps`);
  await app.must('ember-yadda', ['check']);
});

test("the sample passes under Vite 7's dev server", (t) =>
  suite.assertSampleRunsInDevServer(app, t));

test('the command keeps its build on Vite 7 too', async () => {
  await app.must('ember-yadda', ['test']);
  await suite.assertQuickBuildSeesEdit(app);
  await app.reset();
});

test('a failing feature fails the run', async () => {
  suite.addSharedSuite(app, 'js');
  app.write('tests/index.html', app.read('tests/index.html').replace(',feature', ',feature,spec'));
  suite.assertSharedSuite(await app.test());
});
