import assert from 'node:assert/strict';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import broccoli from 'broccoli';
import { compileTests } from '../../../src/node/bundlers/classic-addon.ts';
import { tempApp } from '../../support/temp-app.js';

const feature = (title) => `Feature: ${title}\nScenario: S\nGiven a step\n`;

function builderFor(t, files, options = {}) {
  const app = tempApp(files);
  const tree = compileTests(dirname(app.root), { name: 'app', project: app, options });
  const builder = new broccoli.Builder(tree);
  t.after(() => builder.cleanup());
  const output = (path = '') => join(builder.outputPath, 'app/tests', path);
  const modules = () =>
    fs
      .readdirSync(output(), { recursive: true })
      .filter((path) => /\.[jt]s$/.test(path))
      .sort();
  return {
    app,
    modules,
    read: (path) => fs.readFileSync(output(path), 'utf8'),
    /** Gives the modules that this build wrote. */
    async build() {
      await builder.build();
      const written = modules().filter((path) => fs.statSync(output(path)).mtimeMs > 0);
      for (const path of written) fs.utimesSync(output(path), 0, 0);
      return written;
    },
  };
}

const TWO = { 'tests/unit/a.feature': feature('A'), 'tests/unit/b.feature': feature('B') };
const BOTH = ['unit/a.feature-test.js', 'unit/b.feature-test.js'];

test('files of one name become modules of different names', async (t) => {
  const { build } = builderFor(t, {
    'tests/unit/a.feature': feature('A'),
    'tests/unit/a.spec': feature('A'),
    'tests/unit/a.steps': 'Scenario: Given a step\nGiven another\n',
    'tests/unit/a-test.js': '',
    'tests/unit/a.spec.js': '',
  });
  assert.deepEqual(await build(), [
    'unit/a.feature-test.js',
    'unit/a.spec-test.js',
    'unit/a.steps.js',
  ]);
});

test('only a feature that changed is compiled again', async (t) => {
  const { app, build, read, modules } = builderFor(t, { ...TWO, 'tests/yadda/steps.js': '' });
  assert.deepEqual(await build(), BOTH);
  assert.deepEqual(await build(), []);

  app.write('tests/yadda/steps.js', 'export default {};');
  app.write('tests/unit/b.feature', feature('Edited'));
  assert.deepEqual(await build(), [BOTH[1]]);
  assert.match(read(BOTH[1]), /Edited/);

  app.remove('tests/unit/a.feature');
  assert.deepEqual(await build(), []);
  assert.deepEqual(modules(), [BOTH[1]]);
});

test('a steps or dictionary file that comes or goes reaches the features that import it', async (t) => {
  const { app, build, read } = builderFor(t, { ...TWO, 'tests/yadda/steps.js': '' });
  await build();

  app.write('tests/unit/steps/a-steps.ts', '');
  assert.deepEqual(await build(), [BOTH[0]]);
  assert.match(read(BOTH[0]), /from "\.\/steps\/a-steps";/);
  app.remove('tests/unit/steps/a-steps.ts');
  assert.deepEqual(await build(), [BOTH[0]]);
  assert.match(read(BOTH[0]), /from "\.\.\/yadda\/steps";/);

  app.write('tests/yadda/dictionary.js', '');
  assert.deepEqual(await build(), BOTH);
  app.remove('tests/yadda/dictionary.js');
  assert.deepEqual(await build(), BOTH);
  assert.doesNotMatch(read(BOTH[1]), /dictionary/);
});

test('a build that failed is made up for by the next', async (t) => {
  const { app, build } = builderFor(t, {
    ...TWO,
    'tests/yadda/steps.js': '',
    'tests/yadda/steps.ts': '',
  });
  await assert.rejects(build(), /Both tests\/yadda\/steps\.ts and tests\/yadda\/steps\.js exist/);
  app.remove('tests/yadda/steps.ts');
  assert.deepEqual(await build(), BOTH);
});

test('the test helper loads the labels while there are any, and keeps its lines', async (t) => {
  const { app, build, read, modules } = builderFor(t, {
    ...TWO,
    'tests/test-helper.js': 'one();\ntwo();',
    'tests/yadda/labels.js': '',
  });
  await build();
  assert.match(
    read('test-helper.js'),
    /^import .* from "\.\/yadda\/labels";.* one\(\);\ntwo\(\);$/,
  );
  app.remove('tests/yadda/labels.js');
  await build();
  assert.deepEqual(modules(), BOTH);
});

test("the build file's legacy options apply, and yield to package.json", async (t) => {
  const { app, build, read } = builderFor(
    t,
    { 'tests/unit/a.feature': 'Szenario: S\nAngenommen ein Schritt\n' },
    { 'ember-cli-yadda': { persist: false, yaddaOptions: { language: 'German', other: 1 } } },
  );
  await build();
  assert.match(read(BOTH[0]), /"kind":"Given","text":"ein Schritt"/);
  app.write('package.json', { 'ember-yadda': { language: 'fr' } });
  assert.deepEqual(await build(), [BOTH[0]]);
  assert.doesNotMatch(read(BOTH[0]), /German/);
});
