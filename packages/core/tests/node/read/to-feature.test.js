import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFeature } from '../../../src/node/read/read-feature.ts';
import { featureOf, lines } from './support/read.js';

const titlesOf = (source) => featureOf(source).scenarios.map(({ title }) => title);

test('titles are unique', () => {
  const rows = lines('Scenario: Row <a>', 'Examples:', '|a|b|', '|1|x|', '|1|y|', '|1|y|', '|2|z|');
  assert.deepEqual(
    titlesOf(lines('Feature: F', rows, 'Scenario: S', 'Scenario: S', 'Scenario: S (2)')),
    ['Row 1 (1, x)', 'Row 1 (1, y)', 'Row 1 (1, y) (2)', 'Row 2', 'S', 'S (3)', 'S (2)'],
  );
});

test('a feature without a title is named after its file', () => {
  assert.equal(featureOf('Scenario: S').title, 'a.feature');
  assert.equal(featureOf('').title, 'a.feature');
});

test('an outline without rows becomes a scenario without steps, after the others', () => {
  const source = lines(
    'Feature: F',
    'Scenario: A',
    'Given <a>',
    '@t',
    'Examples:',
    '|a|',
    'Scenario: B',
    'Given b',
  );
  for (const dialect of ['gherkin', 'yadda']) {
    const [first, last] = featureOf(source, { dialect }).scenarios;
    assert.equal(first.title, 'B');
    assert.deepEqual(last, {
      title: 'A',
      line: 2,
      annotations: [{ name: 't', line: 4, ownerLine: 5 }],
      description: [],
      steps: [],
      hasNoRows: true,
    });
  }
});

test('annotations keep their values whole', () => {
  const annotationsOf = (line, dialect) =>
    featureOf(`${line}\nFeature: F`, { dialect }).annotations.map(({ name, value }) => [
      name,
      value,
    ]);
  for (const dialect of ['auto', 'yadda']) {
    assert.deepEqual(annotationsOf('@A@b @url=/a?b=c @to=me@example.com # why', dialect), [
      ['A', undefined],
      ['b', undefined],
      ['url', '/a?b=c'],
      ['to', 'me@example.com'],
    ]);
    assert.deepEqual(annotationsOf('@a @bug = see #12, ask @kim', dialect), [
      ['a', undefined],
      ['bug', 'see #12, ask @kim'],
    ]);
    assert.deepEqual(annotationsOf('@data={"a": [1, 2]}', dialect), [['data', '{"a": [1, 2]}']]);
  }
});

test('description lines have their line numbers, past comments and repeats', () => {
  const { description, scenarios } = featureOf(
    lines(
      'Feature: F',
      'same',
      '# note',
      '',
      'same',
      'Rule: R',
      'same',
      'Background:',
      'b',
      'Scenario: S',
      's',
      'Given x',
      'Examples:',
      'e',
      '|a|',
      '|1|',
    ),
  );
  const show = ({ line, text }) => `${line} ${text}`;
  assert.deepEqual(description.map(show), ['2 same', '5 same']);
  assert.deepEqual(scenarios[0].description.map(show), ['7 same', '9 b', '11 s', '14 e']);
  assert.deepEqual(featureOf('above\nFeature: F\nbelow').description.map(show), [
    '1 above',
    '3 below',
  ]);
});

const intended = (line) => featureOf(`Feature: F\n${line}`).description[0].intendedKeyword;

test('a mistyped keyword is recognised', () => {
  for (const [keyword, typos] of Object.entries({
    Given: ['Gvien a', 'Givn a', 'Givven a', 'gvien a', 'Given: a', 'GivenI am', 'Give I am'],
    When: ['Wehn a', 'Whn a', 'Whem a'],
    Then: ['Tehn a', 'Thn a', 'Than I see'],
    And: ['Adn a', 'Annd a'],
    But: ['Btu a'],
  })) {
    for (const typo of typos) assert.equal(intended(typo), keyword, typo);
  }
});

test('prose is not taken for a mistyped keyword', () => {
  const words =
    'They The Them Than Any An Add End Ten Give Gives Put Bug Buy Out Hand Andy When Then, With If As In';
  for (const word of words.split(' ')) assert.equal(intended(`${word} users can`), undefined, word);
});

test('other languages have typos and prose too', () => {
  const german = (line) =>
    featureOf(`Funktionalität: F\n${line}`, { language: 'de' }).description[0].intendedKeyword;
  assert.deepEqual(['Angenomen x', 'Wnen x', 'Denn x', 'Wann x', 'Dank x'].map(german), [
    'Angenommen',
    'Wenn',
    undefined,
    undefined,
    undefined,
  ]);
});

test('ids are the same on every reading, and differ between files', () => {
  const source = 'Scenario: [a]\nGiven x\n@t\nWhere:\na\n1\n@u\n2';
  const idsOf = (uri) => JSON.stringify(readFeature(source, uri)).match(/"id":"[^"]*"/g);
  assert.deepEqual(idsOf('a.feature'), idsOf('a.feature'));
  const all = [...idsOf('a.feature'), ...idsOf('b.feature')];
  assert.equal(new Set(all).size, all.length);
});
