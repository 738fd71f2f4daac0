import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { DEFAULT_OPTIONS } from '../../../src/shared/model/options.ts';
import { findAppRoot } from '../../../src/node/options/find-app-root.ts';
import { loadOptions } from '../../../src/node/options/load-options.ts';
import { tempApp } from '../../support/temp-app.js';

const appWith = (files) => tempApp(files).root;
const manifest = (options) => ({ 'package.json': JSON.stringify({ 'ember-yadda': options }) });

test('the defaults serve an app without options, or without a package.json', () => {
  assert.deepEqual(loadOptions(appWith({})), DEFAULT_OPTIONS);
  assert.deepEqual(loadOptions(appWith({ 'package.json': '\uFEFF{}' })), DEFAULT_OPTIONS);
});

test('package.json comes before the fallbacks, and those before the defaults', () => {
  const root = appWith(manifest({ language: 'de', strict: true }));
  const fallbacks = {
    language: 'French',
    leftPlaceholderChar: '{',
    rightPlaceholderChar: undefined,
  };
  assert.deepEqual(loadOptions(root, fallbacks), {
    ...DEFAULT_OPTIONS,
    language: 'de',
    strict: true,
    leftPlaceholderChar: '{',
  });
});

test("a legacy annotations file means Yadda's dialect, unless the option says otherwise", () => {
  for (const extension of ['js', 'ts']) {
    const legacy = { [`tests/helpers/yadda-annotations.${extension}`]: '' };
    assert.equal(loadOptions(appWith(legacy)).dialect, 'yadda');
    assert.equal(
      loadOptions(appWith({ ...legacy, ...manifest({ dialect: 'auto' }) })).dialect,
      'auto',
    );
  }
});

for (const [options, message] of [
  [{ stepTimout: 5 }, /package\.json: unknown option "stepTimout"\. Did you mean "stepTimeout"\?/],
  [{ toString: 5 }, /unknown option "toString"/],
  [{ dialect: 'yada' }, /"dialect" cannot be "yada".*Did you mean "yadda"\?/],
  [{ framework: 'QUnit' }, /Did you mean "qunit"\?/],
  [{ language: 'Germann' }, /"language" cannot be "Germann".*"de"/],
  [{ strict: 'true' }, /"strict" cannot be "true".*without quotes/],
  [{ stepTimeout: 0 }, /"stepTimeout" cannot be 0/],
  [{ stepTimeout: 2 ** 31 }, /from 1 to 2147483647/],
  [{ leftPlaceholderChar: '{{' }, /one punctuation mark/],
  [['strict'], /expected an object/],
]) {
  test(`${JSON.stringify(options)} is refused`, () => {
    assert.throws(() => loadOptions(appWith(manifest(options))), { name: 'OptionsError', message });
  });
}

test('an error names the file that it is in', () => {
  assert.throws(
    () => loadOptions(appWith({ 'package.json': '{' })),
    /package\.json cannot be read/,
  );
  assert.throws(() => loadOptions(appWith({}), { language: 'x y' }), /ember-cli-build\.js/);
});

test("the app's root is the nearest folder with a package.json", () => {
  const root = appWith({ 'package.json': '{}', 'inner/package.json': '{}' });
  assert.equal(findAppRoot(root), root);
  assert.equal(findAppRoot(join(root, 'tests/a.feature')), root);
  assert.equal(findAppRoot(join(root, 'inner/tests/a.feature')), join(root, 'inner'));
});
