// The same feature, as different editors and people save it.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { build } from 'vite';
import { emberYadda } from '../../../src/node/bundlers/vite-plugin.ts';
import { assertRefused, featureOf, outline } from './support/read.js';

const STANDARD = `@tag
Feature: Café
  Scenario Outline: Crème for <who>
    Given a note “€5”
      """
      one
        two
      """
    Then <who> pays

    Examples:
      | who |
      | Zoë |
`;
const YADDA = STANDARD.replaceAll('"""', '---')
  .replaceAll('<who>', '[who]')
  .replace('Examples', 'Where');

const outsideTheBlock = (change) => (text) =>
  text.replace(/^(?!.*(?:one|two|"""|---)).*$/gm, change);

const WAYS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'a string with a BOM': (text) => `\uFEFF${text}`,
  'a view into a larger buffer': (text) => new TextEncoder().encode(`xx${text}`).subarray(2),
  ...Object.fromEntries(
    ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((encoding) => [
      [encoding, (text) => iconv.encode(text, encoding)],
      [`${encoding} with a BOM`, (text) => iconv.encode(text, encoding, { addBOM: true })],
    ]),
  ),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'trailing spaces': outsideTheBlock((line) => `${line}  `),
  tabs: outsideTheBlock((line) => line.replace(/ +/g, '\t')),
  'non-breaking spaces': outsideTheBlock((line) => line.replaceAll(' ', '\u00A0')),
  'zero-width spaces': (text) => text.replace('Then', '\u200BThen'),
  'colour codes': (text) => text.replace(/Given.*/, '\x1B[32m$&\x1B[0m'),
  'decomposed accents': (text) => text.replace(/[éè]/g, (letter) => letter.normalize('NFD')),
};

for (const [dialect, clean] of Object.entries({ standard: STANDARD, Yadda: YADDA })) {
  test(`a clean ${dialect} file`, () => {
    assert.deepEqual(outline(clean), [
      ['Crème for Zoë', 'Given a note “€5”\none\n  two', 'Then Zoë pays'],
    ]);
  });

  for (const [way, save] of Object.entries(WAYS)) {
    test(`a ${dialect} file in ${way}`, () =>
      assert.deepEqual(featureOf(save(clean)), featureOf(clean)));
  }

  test(`a ${dialect} file with any keyword in another case`, () => {
    const withoutKeywords = (text) =>
      JSON.stringify(featureOf(text), (key, value) => (key === 'keyword' ? undefined : value));
    const keywords = ['Feature', 'Scenario Outline', 'Given', 'Then', 'Examples|Where'];
    for (const keyword of [...keywords, keywords.join('|')]) {
      for (const change of [(word) => word.toLowerCase(), (word) => word.toUpperCase()]) {
        assert.equal(
          withoutKeywords(clean.replace(new RegExp(keyword, 'g'), change)),
          withoutKeywords(clean),
        );
      }
    }
  });
}

test('quoted text keeps its special spaces', () => {
  assert.deepEqual(outline('Feature: F\nScenario: S\nThen\u00A0it says "5\u00A0€\t"'), [
    ['S', 'Then it says "5\u00A0€\t"'],
  ]);
});

test('an encoding that we would have to guess at is refused', () => {
  const reason = /neither Unicode nor Windows-1252.*UTF-8/;
  assertRefused(iconv.encode('Feature: Привет', 'windows-1251'), '1:10', reason);
  assertRefused(iconv.encode('# language: pl\nFunkcja: Łza', 'windows-1250'), '2:10', reason);
  assertRefused(Buffer.concat([Buffer.from('Feature: é\n'), Buffer.from([0xe9])]), '1:10', reason);
  assertRefused(Buffer.from(`${STANDARD}\0`), '14:1', /zero byte/);
});

test('a Vite build reads them all alike, whatever their names', async (t) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ember-yadda-saved-')));
  t.after(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'tests'));
  const paths = Object.entries(WAYS).map(([way, save]) => {
    const path = `tests/café v1.2 in ${way}.feature`;
    writeFileSync(join(root, path), save(YADDA));
    return path;
  });
  writeFileSync(join(root, 'all.js'), "import.meta.glob('./tests/*.feature', { eager: true });");

  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [emberYadda()],
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: join(root, 'all.js'), external: /^@ember-yadda/ },
    },
  });
  const built = {};
  const run = new Function('defineFeature', output[0].code.replace(/^import .*/gm, ''));
  run((_, { path, scenarios }) => (built[path] = JSON.stringify(scenarios)));
  const expected = JSON.stringify(featureOf(YADDA).scenarios);
  assert.deepEqual(built, Object.fromEntries(paths.map((path) => [path, expected])));
});
