import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadOptions } from '../../../src/node/options/load-options.ts';
import { tempApp } from '../../support/temp-app.js';

const buildFile = (section, before = '') =>
  `${before}\nmodule.exports = (defaults) => new EmberApp(defaults, { 'ember-cli-yadda': ${section} });`;

const optionsWith = (code, files) =>
  loadOptions(tempApp({ 'ember-cli-build.js': code, ...files }).root);

test('the three legacy options are read from the build file, and others are ignored', () => {
  const section = `{ persist: false, "yaddaOptions": {
    language: 'Polish', leftPlaceholderChar: "{", rightPlaceholderChar: \`}\`, strict: run() } }`;
  const { language, leftPlaceholderChar, rightPlaceholderChar, strict } = optionsWith(
    buildFile(section),
  );
  assert.deepEqual(
    [language, leftPlaceholderChar, rightPlaceholderChar, strict],
    ['Polish', '{', '}', false],
  );
});

test('constants are followed, in a module too', () => {
  const code = `import EmberApp from 'x';
    const language = 'German';
    const yaddaOptions = { language };
    export default (defaults) => new EmberApp(defaults, { 'ember-cli-yadda': { yaddaOptions } });`;
  assert.equal(loadOptions(tempApp({ 'ember-cli-build.mjs': code }).root).language, 'German');
});

test('package.json wins, and a comment counts for nothing', () => {
  const manifest = { 'package.json': { 'ember-yadda': { language: 'fr' } } };
  const section = "{ yaddaOptions: { language: 'German' } }";
  assert.equal(optionsWith(buildFile(section), manifest).language, 'fr');
  assert.equal(optionsWith(buildFile('{}', `// ${section}`)).language, 'en');
});

for (const [section, before, problem] of [
  ['{ yaddaOptions: { language: process.env.L } }', '', '"language" is not a plain string'],
  ['{ yaddaOptions: { language } }', "let language = 'de'; language = 'fr';", 'not a plain string'],
  ["{ yaddaOptions: require('./options') }", '', 'not one plain object'],
  ['{ yaddaOptions: { ...shared } }', '', 'not one plain object'],
  ['section', "const section = {}; section.yaddaOptions = { language: 'de' };", 'plain object'],
]) {
  test(`what cannot be known without running the file is an error: ${section}`, () => {
    assert.throws(() => optionsWith(buildFile(section, before)), {
      name: 'OptionsError',
      message: new RegExp(`^ember-cli-build\\.js: .*${problem}\\.\\nMove these options to`),
    });
  });
}
