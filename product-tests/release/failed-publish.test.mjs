// A release in which the registry refuses a package, and is then run again.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { smokeFolder } from '../smoke/support/folders.mjs';
import { appAt, commit, snapshotInto } from '../smoke/support/smoke-app.mjs';
import { startGitHub, startRegistry } from './support/servers.mjs';

const VERSION = '9.8.7-beta.1';
const PACKAGES = ['cli', 'core', 'steps', 'steps-mirage', 'steps-msw', 'steps-power-select'];
const clone = appAt(join(smokeFolder, 'failed-publish-clone'), {});
let registry, gitHub;

before(async () => {
  snapshotInto(clone.root);
  [registry, gitHub] = await Promise.all([startRegistry(), startGitHub()]);
  clone.write('.npmrc', registry.npmrc);
  clone.edit('CHANGELOG.md', (text) => text.replace('## Unreleased\n', '$&\nSome news.\n'));
  commit(clone.root, 'Get ready');
  await clone.must('git', ['remote', 'add', 'origin', 'git@github.com:example/project.git']);
  await clone.must('pnpm', ['install', '--frozen-lockfile']);
  await clone.must('pnpm', ['run', 'release', VERSION]);
});
after(() => Promise.all([registry.stop(), gitHub.stop()]));

async function publishRefusing(name) {
  registry.refused.clear();
  if (name) registry.refused.add(`@ember-yadda/${name}`);
  const env = { GITHUB_API_URL: gitHub.url, GITHUB_AUTH: 'none' };
  const { status, output } = await clone.run('pnpm', ['run', 'run:publish'], env);
  const published = [];
  for (const one of PACKAGES) {
    const { version } = await (await fetch(`${registry.url}/@ember-yadda/${one}/next`)).json();
    if (version === VERSION) published.push(one);
  }
  return { status, output, published };
}

test('when core fails, nothing is published, tagged or announced', async () => {
  const { status, output, published } = await publishRefusing('core');
  assert.deepEqual({ published, sent: gitHub.sent }, { published: [], sent: [] });
  assert.notEqual(status, 0, output);
  assert.match(output, /403/);
});

test('when a later package fails, nothing is tagged or announced', async () => {
  const { status, output, published } = await publishRefusing('steps-msw');
  assert.ok(published.includes('core') && !published.includes('steps-msw'), output);
  assert.deepEqual(gitHub.sent, []);
  assert.notEqual(status, 0, output);
});

test('running again publishes the rest, and then announces the release', async () => {
  const { status, output, published } = await publishRefusing();
  assert.equal(status, 0, output);
  assert.deepEqual(published, PACKAGES);
  const sentTo = (path) => gitHub.sent.filter(({ url }) => url.endsWith(path));
  assert.equal(sentTo('/git/refs').length, PACKAGES.length);
  assert.equal(sentTo('/releases').length, 1);
});
