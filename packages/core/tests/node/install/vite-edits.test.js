import assert from 'node:assert/strict';
import { test } from 'node:test';
import { appWith, install } from '../../support/install.js';

const IMPORT = "import emberYadda from '@ember-yadda/core/vite';";
const EMBER = "import { ember } from '@embroider/vite';";
const page = (code) => `<!-- é -->\n<script type="module">\n  ${code}\n</script>\n`;

async function installed(path, contents, more) {
  const app = appWith(['@embroider/vite'], { [path]: contents, ...more });
  const { instructions } = await install(app);
  const text = app.read(path);
  assert.deepEqual((await install(app)).written, []);
  return { text, instructions };
}

for (const [name, path, before, after] of [
  [
    'one line',
    'vite.config.js',
    `${EMBER}\nexport default { plugins: [ember()] };`,
    `${EMBER}\n${IMPORT}\nexport default { plugins: [emberYadda(), ember()] };`,
  ],
  [
    'tabs and CRLF',
    'vite.config.mjs',
    `${EMBER}\r\nexport default {\r\n\tplugins: [\r\n\t\tember(),\r\n\t],\r\n};\r\n`,
    `${EMBER}\r\n${IMPORT}\r\nexport default {\r\n\tplugins: [\r\n\t\temberYadda(),\r\n\t\tember(),\r\n\t],\r\n};\r\n`,
  ],
  [
    'TypeScript, a function and other lists of plugins',
    'vite.config.mts',
    `${EMBER}\n// plugins: [ember()]\nconst plugins: Plugin[] = [...more, ember({})];\nexport default () => ({ css: { plugins: [x()] }, plugins });`,
    `${EMBER}\n${IMPORT}\n// plugins: [ember()]\nconst plugins: Plugin[] = [emberYadda(), ...more, ember({})];\nexport default () => ({ css: { plugins: [x()] }, plugins });`,
  ],
]) {
  test(`the plugin is added to a config with ${name}`, async () => {
    assert.equal((await installed(path, before)).text, after);
  });
}

for (const [name, path, code] of [
  ['CommonJS', 'vite.config.cjs', 'module.exports = { plugins: [ember()] };'],
  ['a shared base', 'vite.config.mjs', "export { default } from '../base.mjs';"],
  [
    'two lists',
    'vite.config.mjs',
    `${EMBER}\nexport default { plugins: a ? [ember()] : [ember(b)] };`,
  ],
  ['our name taken', 'vite.config.mjs', `${EMBER}\nconst emberYadda = [ember()];`],
  ['a syntax error', 'vite.config.mjs', `${EMBER}\nexport default { plugins: [ember()]`],
]) {
  test(`a config with ${name} is left alone, and the edit is printed`, async () => {
    const { text, instructions } = await installed(path, code);
    assert.equal(text, code);
    assert.ok(instructions.includes(`Add the plugin to ${path}:\n  ${IMPORT}\n`), instructions);
  });
}

for (const [before, after] of [
  ['"./**/*.{js,gts}"', '"./**/*.{js,gts,feature}"'],
  ["'./**/*-test.{js,ts}'", "['./**/*-test.{js,ts}', './**/*.feature']"],
  ['["./**/*.[jt]s", "!./old/**"]', '["./**/*.[jt]s", "!./old/**", "./**/*.feature"]'],
]) {
  test(`the glob ${before} gains the features`, async () => {
    const { text } = await installed('tests/index.html', page(`import.meta.glob(${before});`));
    assert.equal(text, page(`import.meta.glob(${after});`));
  });
}

test('a glob in the test helper is edited there', async () => {
  const { text } = await installed(
    'tests/test-helper.ts',
    "go(import.meta.glob('./**/*.{ts,js}'));",
  );
  assert.equal(text, "go(import.meta.glob('./**/*.{ts,js,feature}'));");
});

test('the older extensions are added only for features', async () => {
  const { text } = await installed(
    'tests/index.html',
    page('import.meta.glob("./**/*.{js,ts}");'),
    {
      'tests/old.specification': 'Scenario: S\nGiven x\n',
      'tests/rpm.spec': 'Name: tool\n',
    },
  );
  assert.match(text, /\{js,ts,feature,specification\}/);
});

test('with no one glob for all tests, the edit is printed', async () => {
  const html = page('import.meta.glob("./unit/**/*.js"); import.meta.glob("./app/**/*.js");');
  const { text, instructions } = await installed('tests/index.html', html);
  assert.equal(text, html);
  assert.ok(instructions.includes('import.meta.glob("./**/*.feature", { eager: true });'));
});
