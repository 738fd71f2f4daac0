import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dialects } from '@cucumber/gherkin';
import localisations from 'yadda/lib/localisation/index.js';
import { findLanguage } from '../../../src/node/read/language/find-language.ts';
import { YADDA_LOCALISATIONS } from '../../../src/node/read/language/yadda-localisations.ts';
import { runFeature } from '../../support/run-feature.js';
import { featureOf, lines, outline, read } from './support/read.js';

test('every keyword of every Gherkin language is read, in both dialects', () => {
  for (const [code, words] of Object.entries(dialects)) {
    const groups = {
      Given: words.given,
      When: words.when,
      Then: words.then,
      Any: [...words.and, ...words.but],
    };
    const keywords = Object.values(groups).flat();
    const kindOf = (keyword) => {
      const kinds = Object.keys(groups).filter((kind) => groups[kind].includes(keyword));
      return kinds.length === 1 ? kinds[0] : 'Any';
    };
    const source = lines(
      `# language: ${code}`,
      `${words.feature[0]}: F`,
      ...[...words.scenario, ...words.scenarioOutline].map((header) =>
        lines(
          `${header}: <a>`,
          ...keywords.map((keyword) => `${keyword}7`),
          `${words.examples[0]}:`,
          '|a|',
          '|1|',
        ),
      ),
    );
    for (const dialect of ['auto', 'yadda']) {
      const { scenarios } = featureOf(source, { dialect });
      assert.equal(scenarios.length, words.scenario.length + words.scenarioOutline.length, code);
      assert.deepEqual(
        scenarios[0].steps.map(({ keyword, kind, text }) => [code, keyword, kind, text]),
        keywords.map((keyword) => [code, keyword, kindOf(keyword), '7']),
      );
    }
  }
});

test("our list of Yadda's keywords agrees with Yadda", () => {
  const names = Object.keys(localisations).filter(
    (name) => localisations[name].is_language && name !== 'default',
  );
  assert.deepEqual(
    Object.values(YADDA_LOCALISATIONS)
      .map(({ name }) => name)
      .sort(),
    names.sort(),
  );
  for (const [code, { name, and, ...parts }] of Object.entries(YADDA_LOCALISATIONS)) {
    assert.equal(findLanguage(name), code);
    for (const [part, words] of Object.entries(parts)) {
      // Yadda's pattern for a Dutch scenario is not a valid regular expression.
      if (name === 'Dutch' && part === 'scenario') continue;
      const pattern = new RegExp(`^(?:${localisations[name].localise(part)})$`, 'i');
      const all = part === 'given' && and ? `${words},${and}` : words;
      for (const word of all.split(',')) assert.match(word, pattern);
    }
  }
});

test('the option gives the language, and a declaration overrides it', () => {
  const german = 'Funktionalität: F\nSzenario: S\nWenn x';
  assert.equal(read(german, { language: 'de' }).language, 'de');
  assert.equal(read(german, { language: 'German' }).document.feature.language, 'de');
  assert.equal(read(`# a note\n# Language: Deutsch\n${german}`, { language: 'fr' }).language, 'de');
});

test('"Exemple:" heads a table or a scenario, by what follows it', () => {
  const source = lines(
    'Scénario: [a]',
    'Soit x',
    'Exemple:',
    'a',
    '1',
    'Exemple: B',
    'Si y',
    'Exemple:',
    'Alors z',
  );
  assert.deepEqual(outline(source, { language: 'French' }), [
    ['1', 'Soit x'],
    ['B', 'Si y'],
    ['', 'Alors z'],
  ]);
});

test("another language's keywords choose among the definitions at run time", async () => {
  const calls = [];
  const steps = {
    'Given es regnet': () => calls.push('given'),
    'Then es regnet': () => calls.push('then'),
  };
  const source =
    '# language: de\nFunktionalität: F\nSzenario: S\nGegeben sei es regnet\nFolglich es regnet';
  const [{ status }] = await runFeature(source, { steps });
  assert.deepEqual([status, calls], ['passed', ['given', 'then']]);
});
