import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileFile } from '../../../src/node/bundlers/compile-file.ts';
import { findFeatures } from '../../../src/node/bundlers/find-features.ts';
import { missingGlobReport, missingPluginReport } from '../../../src/node/bundlers/never-run.ts';
import { DEFAULT_OPTIONS as options } from '../../../src/shared/model/options.ts';
import { tempApp } from '../../support/temp-app.js';

const FEATURE = 'Feature: F\nScenario: S\nGiven a step\n';
const RPM_SPEC = 'Name: tool\nVersion: 1\n';
const page = (code) => `<body>\n<script type="module">\n${code}\n</script>\n</body>`;
const glob = (patterns, more = 'eager: true') =>
  `import.meta.glob(${JSON.stringify(patterns)}, { ${more} });`;

function unloadedWith(files) {
  const { root } = tempApp({
    'tests/acceptance/a.feature': FEATURE,
    'tests/drafts/b.feature': FEATURE,
    ...files,
  });
  return missingGlobReport({ root, options })?.match(/(?<=^ {2})tests\/.*/gm) ?? [];
}

const [A, B] = ['tests/acceptance/a.feature', 'tests/drafts/b.feature'];

for (const [name, html, expected] of [
  ['the stock glob', page(glob('./**/*.{js,ts,gjs,gts}')), [A, B]],
  ['a glob with the extension', page(glob('./**/*.{js,feature}')), []],
  ['a glob from the root', page(glob('/tests/**/*.feature')), []],
  ['a lazy glob, as for ember-exam', page(glob(['./**/*.[jt]s', './**/*.feature'], '')), []],
  ['a glob for one folder', page(glob('./acceptance/**/*.feature')), [B]],
  ['a glob for the top folder', page(glob('./*.feature')), [A, B]],
  ['a negative pattern', page(glob(['./acceptance/*.feature', '!./drafts/**'])), []],
  ['a negative pattern for any depth', page(glob(['./a*/*.feature', '!**/b.feature'])), []],
  ['an import', page("import './drafts/b.feature';"), [A]],
  ['a glob for the text', page(glob('./**/*.feature', "query: '?raw'")), [A, B]],
  ['a glob in a comment', page(`// ${glob('./**/*.feature')}`), [A, B]],
  ['a script in a comment', `<!-- ${page(glob('./**/*.feature'))} -->`, [A, B]],
]) {
  test(`${name} leaves ${expected.length} features unloaded`, () => {
    assert.deepEqual(unloadedWith({ 'tests/index.html': html }), expected);
  });
}

test('a glob in the test helper counts', () => {
  const helper = `const all = import.meta.glob<object>('./**/*.feature');`;
  assert.deepEqual(unloadedWith({ 'tests/test-helper.ts': helper }), []);
});

test('the report gives a glob for the extensions that are missing', () => {
  const { root } = tempApp({
    'tests/index.html': page(glob('./**/*.feature')),
    'tests/a.feature': FEATURE,
    'tests/b.spec': FEATURE,
    'tests/c.specification': FEATURE,
  });
  assert.match(
    missingGlobReport({ root, options }),
    /glob\("\.\/\*\*\/\*\.\{spec,specification\}"/,
  );
});

test("other tools' files are not features, but a broken or translated one is", () => {
  const { root } = tempApp({
    'tests/rpm.spec': RPM_SPEC,
    'tests/empty.spec': '',
    'tests/unit.spec.js': '// Feature: no',
    'tests/node_modules/x/a.feature': FEATURE,
    'docs/a.feature': FEATURE,
    'tests/broken.spec': `${FEATURE}"""`,
    'tests/german.specification': '# language: de\nSzenario: S\nAngenommen x',
    'tests/wide.spec': Buffer.from(`\ufeff${FEATURE}`, 'utf16le'),
  });
  assert.deepEqual(findFeatures(root, options), [
    'tests/broken.spec',
    'tests/german.specification',
    'tests/wide.spec',
  ]);
  assert.equal(compileFile(RPM_SPEC, 'tests/rpm.spec', { root, options }).code.trim(), '');
});

test('the plugin is missed only by an app with features, and a long list is cut', () => {
  const app = tempApp({ 'tests/rpm.spec': RPM_SPEC });
  assert.equal(missingPluginReport({ ...app, options }), undefined);
  for (const name of 'abcdefg') app.write(`tests/${name}.feature`, FEATURE);
  assert.match(missingPluginReport({ ...app, options }), /tests\/e\.feature\n {2}and 2 more\n/);
});
