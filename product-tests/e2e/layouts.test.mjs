// Apps that are laid out otherwise than a new one.
import assert from 'node:assert/strict';
import { mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { assertRun, cliApp, GREEN, listed } from '../support/cli-app.mjs';

const TESTEM = /<script src="\/testem\.js".*\n/;
const LISTS = `@setupRenderingTest
Feature: Lists
  Scenario: A list around its items
    When I render:
      """
      <ul data-test-posts><li data-test-post></li><li data-test-post></li></ul><ol data-test-comments></ol>
      """
    Then there should be 2 Posts
    And there should be NO Comments`;

const outside = mkdtempSync(join(tmpdir(), 'ember-yadda-linked-'));
after(() => [outside, `${outside}-root`].forEach((path) => rmSync(path, { recursive: true })));
let app;

before(async () => {
  app = cliApp('layouts');
  writeFileSync(join(outside, 'lists.feature'), LISTS);
  symlinkSync(outside, join(app.root, 'tests/acceptance/linked'));
  symlinkSync(app.root, `${outside}-root`);
  app.edit('vite.config.mjs', (code) =>
    code.replace('plugins:', `root: ${JSON.stringify(`${outside}-root`)}, $&`),
  );
  await app.build();
});

test('a feature behind a symlink runs, in an app behind one, and a plural that finds its list says so', async () => {
  assertRun(
    await app.test(['tests/acceptance/linked']),
    1,
    'but found 1',
    'the label matched [data-test-posts], and not [data-test-post]',
  );
});

test('/testem.js may come after the tests', async () => {
  const html = app.read('dist/tests/index.html');
  // Deferred, since the tests are a module, which would otherwise wait for it.
  app.write(
    'dist/tests/late.html',
    html.replace(TESTEM, '').replace('</body>', '<script defer src="/testem.js"></script>$&'),
  );
  const run = await app.test([`${GREEN}/colours.feature`, '--name=Red'], {
    TESTEM: JSON.stringify({ test_page: 'tests/late.html' }),
  });
  assertRun(run, 0);
  assert.deepEqual(listed(run), ['✓ Red']);
});

for (const script of [
  'vite build && testem --file config/browsers.cjs ci',
  'ember test --config-file="config/browsers.cjs"',
]) {
  test(`the testem config of: ${script}`, async (t) => {
    const [usual, named] = ['testem.cjs', 'config/browsers.cjs'].map((path) =>
      join(app.root, path),
    );
    renameSync(usual, named);
    t.after(() => renameSync(named, usual));
    app.edit('package.json', (json) =>
      JSON.stringify({ ...JSON.parse(json), scripts: { test: script } }),
    );
    assertRun(await app.test([`${GREEN}/colours.feature`]), 0, '✓ Red');
  });
}

test('with the option plurals, a plural is its singular', async () => {
  app.edit('package.json', (json) =>
    JSON.stringify({ ...JSON.parse(json), scripts: {}, 'ember-yadda': { plurals: 'singular' } }),
  );
  await app.build();
  assertRun(await app.test(['tests/acceptance/linked']), 0, '✓ A list around its items');
});

test('a second copy of core is named', async () => {
  app.edit('dist/tests/index.html', (html) =>
    html.replace('<script', "<script>window[Symbol.for('@ember-yadda/core')] = true</script>$&"),
  );
  assertRun(await app.test([GREEN]), 1, 'two copies of @ember-yadda/core');
});
