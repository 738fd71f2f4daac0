// The quick build of a Vite app. Its clocks tell what was kept: they stand still while it is.
import assert from 'node:assert/strict';
import { cpSync, realpathSync, rmSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, test } from 'node:test';
import { assertRun } from '../support/cli-app.mjs';
import { tellingApp, wordsIn } from '../support/telling-app.mjs';
import { writeKeepingTime } from '../support/watching.mjs';

let app, last;

const run = (env, ...flags) => app.cli(['test', '--browser-log', ...flags], env);

async function tell(env) {
  const earlier = last;
  last = wordsIn(await run(env));
  const kept = ['prebuiltAt', 'compiledAt'].filter((clock) => last[clock] === earlier?.[clock]);
  return { ...last, kept };
}

before(async () => {
  app = tellingApp('embroider-cache');
  const words = await tell();
  for (const word of Object.keys(app.changes)) assert.notEqual(words[word], 'new', word);
});

test('an edited component is built, and the rest is kept', async () => {
  app.changes.component();
  const { component, kept } = await tell();
  assert.deepEqual([component, kept], ['new', ['prebuiltAt', 'compiledAt']]);
});

// Changes share a run only where none can cover for another.
for (const words of [
  ['steps', 'template', 'linked'],
  ['colocated', 'added'],
  ['required', 'plugin'],
  ['config', 'read'],
  ['optional', 'imported'],
  ['prebuildLink', 'babelLink'],
  ['computed', 'ofPackage'],
  ['generated', 'packageLink'],
  ['macro'],
  ['babel'],
  ['vite', 'dotenv'],
]) {
  test(`a change shows: ${words.join(', ')}`, async () => {
    for (const word of words) app.changes[word]();
    const told = await tell();
    for (const word of words) assert.equal(told[word], 'new', word);
  });
}

test('deleted files are gone', async () => {
  app.remove('app/services/added.js');
  app.remove('app/components/bare.hbs');
  const { added, colocated, kept } = await tell();
  assert.deepEqual([added, colocated, kept.at(-1)], ['old', '', 'compiledAt']);
});

test('nothing is kept past a change of the lockfile', async () => {
  app.write('pnpm-lock.yaml', '# new');
  assert.deepEqual((await tell()).kept, []);
});

test('a cache that is cut short is not used', async () => {
  for (const name of ['babel', 'prebuild']) {
    const file = join(app.root, '.ember-yadda/cache', name);
    truncateSync(file, statSync(file).size - 10);
  }
  assert.deepEqual((await tell()).kept, []);
});

test('a style changes that the last prebuild had no need to copy', async () => {
  writeKeepingTime(app, 'app/styles/app.css', 'body { --word: new }');
  assert.equal((await tell()).styles, 'new');
});

test('a style changes and keeps its size and time', async () => {
  writeKeepingTime(app, 'app/styles/app.css', 'body { --word: tea }');
  assert.equal((await tell()).styles, 'tea');
});

test('an app whose folder looks like a temporary one of Embroider is followed too', async () => {
  const env = { TMPDIR: dirname(app.root) };
  await tell(env);
  app.edit('config/environment.js', (text) => text.replace(/config: '\w+'/, "config: 'moved'"));
  assert.equal((await tell(env)).config, 'moved');
});

test('two runs at once each get their own environment', async () => {
  const runs = await Promise.all([run({ WORD: 'tea' }), run()]);
  const words = runs.map(wordsIn).map(({ babelEnv, configEnv }) => `${babelEnv} ${configEnv}`);
  assert.deepEqual(words, ['tea tea', 'old old']);
});

test('a config that runs a program is not trusted twice, and the run says so', async () => {
  app.write('said.txt', 'one');
  const original = app.read('config/environment.js');
  const said = "said: String(require('child_process').execSync('cat said.txt')), config:";
  app.write('config/environment.js', original.replace('config:', said));
  const babel = app.read('babel.config.mjs');
  const heard = `heard: (await (await import('node:util')).promisify((await import('node:child_process')).execFile)('cat', ['said.txt'])).stdout, babelLink,`;
  app.write('babel.config.mjs', babel.replace('babelLink,', heard));
  assertRun(
    await run(),
    0,
    "Embroider's prebuild cannot be cached, because it runs cat said.txt.",
    "Babel's output cannot be cached, because the Babel or Vite config runs cat said.txt.",
    'said=one',
    'heard=one',
  );
  app.write('said.txt', 'two');
  assertRun(await run(), 0, 'said=two', 'heard=two');
  app.write('config/environment.js', original);
  app.write('babel.config.mjs', babel);
});

// The plain build shows in that it stumbles over the app's other tests.
const PLAIN = [
  'The build failed.',
  'broken-test.js',
  "Using the app's own build, without the cache, because",
];

test('--no-cache and CI make the plain build', async () => {
  assertRun(await run({}, '--no-cache'), 2, ...PLAIN, 'of --no-cache.');
  assertRun(await run({ CI: 'true' }), 2, ...PLAIN, 'CI is set.');
});

test('so does an Embroider that is not known', async () => {
  const scope = join(app.root, 'node_modules/@embroider');
  const real = realpathSync(scope);
  const embroider = realpathSync(join(scope, 'vite'));
  rmSync(scope);
  app.write('node_modules/@embroider/vite/package.json', '');
  cpSync(embroider, join(scope, 'vite'), {
    recursive: true,
    filter: (path) => path !== join(embroider, 'node_modules'),
  });
  symlinkSync(join(embroider, '../..'), join(scope, 'vite/node_modules'));
  for (const name of ['compat', 'config-meta-loader', 'core', 'macros', 'router'])
    symlinkSync(join(real, name), join(scope, name));
  app.edit('node_modules/@embroider/vite/package.json', (text) =>
    text.replace(/"version": ".*?"/, '"version": "1.99.0"'),
  );
  assertRun(await run(), 2, ...PLAIN, 'does not support @embroider/vite 1.99.0.');
});
