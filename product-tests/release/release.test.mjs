// From a clone of the workspace to a new app, by both of the README's ways.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { smokeFolder } from '../smoke/support/folders.mjs';
import { createApp } from '../smoke/support/new-app.mjs';
import { appAt, commit, snapshotInto } from '../smoke/support/smoke-app.mjs';
import { assertHas, assertRun } from '../support/cli-app.mjs';
import { startGitHub, startRegistry } from './support/servers.mjs';

const VERSION = '9.8.7';
const PACKAGES = ['cli', 'core', 'steps', 'steps-mirage', 'steps-msw', 'steps-power-select'];
const recipe = { build: 'vite', packageManager: 'npm' };
const clone = appAt(join(smokeFolder, 'release-clone'), recipe);
const app = appAt(join(smokeFolder, 'release-app'), recipe);
let registry, gitHub;

const inReadme = (pattern) => pattern.exec(clone.read('README.md'))[0].split(' ');
const release = (...args) => clone.run('pnpm', ['run', 'release', ...args]);
const ranges = () =>
  Object.entries(JSON.parse(app.read('package.json')).devDependencies)
    .filter(([name]) => name.startsWith('@ember-yadda/'))
    .map(([, range]) => range);

before(async () => {
  snapshotInto(clone.root);
  [registry, gitHub] = await Promise.all([startRegistry(), startGitHub(), createApp(app, recipe)]);
  await app.must('git', ['init']);
  commit(app.root, 'ember new');
});
after(() => Promise.all([registry.stop(), gitHub.stop()]));

test('one command installs from a clone, and updates', async () => {
  const [node, script] = inReadme(/node scripts\/install-into\.js/);
  assertRun(await clone.run(node, [script]), 2, 'Usage');
  assertRun(await clone.run(node, [script, 'docs']), 2, 'Give the folder of an Ember app.');
  await clone.must(node, [script, '../release-app']);
  assertRun(await app.run('npx', ['ember-yadda', 'test']), 0, '✓ Visiting /');

  clone.edit('packages/steps/README.md', (text) => `${text}\nUpdated.\n`);
  await clone.must(node, [script, '../release-app']);
  assertHas(app.read('node_modules/@ember-yadda/steps/README.md'), 'Updated.');
  const [folder, ...older] = readdirSync(join(app.root, 'vendor'));
  assert.deepEqual(older, []);
  assert.deepEqual(
    ranges().map((range) => range.split('/')[1]),
    Array(3).fill(folder),
  );
});

test('a release is refused until all is ready', async () => {
  assertRun(await release('0.0.1'), 2, 'Give a version after');
  assertRun(await release(VERSION), 2, 'Commit your changes first.');
  clone.write('.npmrc', registry.npmrc);
  clone.edit('CHANGELOG.md', (text) => text.replace('## Unreleased\n', '$&\nSome news.\n'));
  commit(clone.root, 'Get ready');
  assertRun(await release(VERSION), 2, 'must be on GitHub');
});

test('a release publishes every package, with one version and its notes', async () => {
  await clone.must('git', ['remote', 'add', 'origin', 'git@github.com:example/project.git']);
  assertRun(await release(VERSION), 0);
  assertRun(await release('9.8.8'), 2, 'has no notes');
  await clone.must('pnpm', ['run', 'run:publish'], {
    GITHUB_API_URL: gitHub.url,
    GITHUB_AUTH: 'none',
  });

  for (const name of PACKAGES) {
    const published = await (await fetch(`${registry.url}/@ember-yadda/${name}/latest`)).json();
    assert.equal(published.version, VERSION);
    assert.equal(published.repository.url, 'git+https://github.com/example/project.git');
    if (name !== 'core') assert.equal(published.peerDependencies['@ember-yadda/core'], VERSION);
  }
  const { body } = gitHub.sent.find(({ url }) => url === '/repos/example/project/releases');
  assert.match(body, /^Some news\./);
});

test("the README's commands then give a passing run", async () => {
  await app.reset();
  app.write('.npmrc', registry.npmrc);
  await app.must('npm', ['install']);
  const [ember, ...args] = inReadme(/^ember install .*/m);
  await app.must(ember, args);
  assert.deepEqual(ranges(), Array(3).fill(`^${VERSION}`));
  assertRun(await app.run('npx', ['ember-yadda', 'test']), 0, '✓ Visiting /');
});
