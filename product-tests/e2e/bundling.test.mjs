// The build's bundling, on made-up packages and on ours.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { dependencyProblems } from '../../scripts/bundle/allowed-dependencies.ts';
import { bundlePackage } from '../../scripts/bundle/bundle-package.ts';
import { appFolder } from '../support/app-folder.mjs';
import { assertHas, assertRun } from '../support/cli-app.mjs';

const NOTICES = 'dist/libraries/NOTICES.txt';
const APACHE_TERMS = 'TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION';
const MIT_TERMS = 'Permission is hereby granted';
const packages = join(import.meta.dirname, '../../packages');

const FILES = {
  'package.json': { name: 'ours', type: 'module', devDependencies: { outer: '1' } },
  'dist/index.js': "import { one } from 'outer';\nconsole.log(one);",
  'node_modules/outer/package.json': { name: 'outer', version: '1.0.0' },
  'node_modules/outer/index.js': "exports.one = require('inner');\nexports.two = 'second';",
  'node_modules/outer/LICENSE': 'The terms of outer',
  'node_modules/inner/package.json': { name: 'inner', version: '2.0.0' },
  'node_modules/inner/index.js': "module.exports = 'first';",
  'node_modules/inner/licence.md': 'The terms of inner',
};

function packageWith(t, files) {
  const folder = appFolder(fs.mkdtempSync(join(tmpdir(), 'bundling-')), []);
  t.after(() => folder.remove('.'));
  for (const [path, contents] of Object.entries({ ...FILES, ...files }))
    if (contents)
      folder.write(path, typeof contents === 'string' ? contents : JSON.stringify(contents));
  return { ...folder, bundle: () => bundlePackage(folder.root, 'tools') };
}

test('a package runs without its libraries, and has their notices', async (t) => {
  const ours = packageWith(t);
  await ours.bundle();
  ours.remove('node_modules');
  assertRun(await ours.run('node', ['dist/index.js']), 0, 'first');
  assertHas(ours.read(NOTICES), 'outer 1.0.0', 'terms of outer', 'inner 2.0.0', 'terms of inner');
});

test('a later build serves both the files that tsc wrote again and those that it left', async (t) => {
  const ours = packageWith(t);
  await ours.bundle();
  ours.write('dist/a/b.js', "import '../index.js'; import { two } from 'outer'; console.log(two);");
  await ours.bundle();
  ours.remove('node_modules');
  assertRun(await ours.run('node', ['dist/a/b.js']), 0, 'first\nsecond');
});

test('a package of the workspace is copied with its comments, types and libraries, and again when it changes', async (t) => {
  const shared = (word) => `import { one } from 'outer';
    /** Kept. */ export const both = one + ' ${word}';`;
  const ours = packageWith(t, {
    'package.json': { name: 'ours', type: 'module', devDependencies: { shared: 'workspace:*' } },
    'dist/index.js': "import { both } from 'shared';\nconsole.log(both);",
    'shared/package.json': { name: 'shared', devDependencies: { outer: '1' } },
    'shared/dist/index.js': shared('old'),
    'shared/dist/index.d.ts': 'export declare const both: string;',
  });
  fs.symlinkSync('../shared', join(ours.root, 'node_modules/shared'));
  await ours.bundle();
  ours.write('shared/dist/index.js', shared('new'));
  await ours.bundle();
  ours.remove('node_modules');
  ours.remove('shared');
  assertRun(await ours.run('node', ['dist/index.js']), 0, 'first new');
  assertHas(ours.read('dist/libraries/ours/shared/index.js'), '/** Kept. */');
  assertHas(ours.read('dist/libraries/ours/shared/index.d.ts'), 'both: string');
  assertHas(ours.read(NOTICES), 'terms of outer', 'terms of inner');
});

test('what is required on demand is loaded no sooner', async (t) => {
  const ours = packageWith(t, {
    'node_modules/inner/index.js': "console.log('loaded');",
    'dist/index.js': `import { createRequire } from 'node:module';
      const load = createRequire(import.meta.url);
      console.log('started');
      load('outer');`,
  });
  await ours.bundle();
  ours.remove('node_modules');
  assertRun(await ours.run('node', ['dist/index.js']), 0, 'started\nloaded');
});

test('the build fails, each time, for a library with no notice', async (t) => {
  const ours = packageWith(t, { 'node_modules/inner/licence.md': null });
  await assert.rejects(ours.bundle(), /no licence notice for inner 2\.0\.0/);
  await assert.rejects(ours.bundle(), /no licence notice for inner 2\.0\.0/);
});

test('the build fails for a library that embeds one with no notice', async (t) => {
  const ours = packageWith(t, {
    'node_modules/inner/index.js': '// node_modules/hidden/index.js\nmodule.exports = 1;',
  });
  await assert.rejects(ours.bundle(), /inner embeds hidden/);
});

test("the build fails for an import that would be left to the app's packages", async (t) => {
  const ours = packageWith(t, { 'node_modules/inner/index.js': "require('not-installed');" });
  await assert.rejects(ours.bundle(), /not-installed/);
});

test('a licence that only links to Apache-2.0 gets its text', async (t) => {
  const ours = packageWith(t, {
    'node_modules/outer/LICENSE': 'See http://www.apache.org/licenses/LICENSE-2.0',
  });
  await ours.bundle();
  assertHas(ours.read(NOTICES), APACHE_TERMS);
});

test('our bundles have the whole notice of what ships none, and of what is embedded', () => {
  execFileSync(process.execPath, [join(packages, 'vscode/scripts/bundle.js')]);
  for (const [file, name, ...texts] of [
    [`core/${NOTICES}`, 'yadda', 'Stephen Cresswell', APACHE_TERMS],
    [`core/${NOTICES}`, 'playwright-core', 'Microsoft Corporation', APACHE_TERMS],
    [`cli/${NOTICES}`, 'react-dom', 'Meta Platforms', MIT_TERMS],
    [`cli/${NOTICES}`, '@fortawesome/free-solid-svg-icons', 'Fonticons'],
    [`steps/${NOTICES}`, 'loupe', MIT_TERMS],
    [`steps-mirage/${NOTICES}`, 'deep-eql', MIT_TERMS],
    [`steps-msw/${NOTICES}`, 'deep-eql', MIT_TERMS],
    ['vscode/dist/NOTICES.txt', '@teppeis/multimaps', 'Teppei Sato', MIT_TERMS],
  ]) {
    const parts = fs.readFileSync(join(packages, file), 'utf8').split(/^={80}$/m);
    const title = parts.findIndex((part) => part.startsWith(`\n${name} `));
    assert.notEqual(title, -1, `${file} does not name ${name}.`);
    assertHas(parts[title + 1], ...texts);
  }
});

test('the package check allows no dependency but the bindings that a bundled loader needs', (t) => {
  const problemsWith = (fields) =>
    dependencyProblems(
      packageWith(t, {
        'package.json': { name: 'ours', devDependencies: { 'oxc-parser': '1.0.0' }, ...fields },
        'node_modules/oxc-parser/package.json': { optionalDependencies: { linux: '1.0.0' } },
      }).root,
    ).join('\n');
  const optionalDependencies = { linux: '1.0.0' };
  assert.equal(problemsWith({ optionalDependencies }), '');
  assert.match(problemsWith({ optionalDependencies, dependencies: { ws: '7' } }), /install ws/);
  assert.match(problemsWith({ optionalDependencies: { linux: '1.0.0', ws: '7' } }), /install ws/);
  assert.match(problemsWith({ optionalDependencies: { linux: '0.9.0' } }), /"linux": "1\.0\.0"/);
});
