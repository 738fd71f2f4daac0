import assert from 'node:assert/strict';
import { test } from 'node:test';
import { featureOf, lines, outline, read } from './support/read.js';

test('every line is a step, and Yadda has keywords of its own', () => {
  const source = lines(
    'scenario:',
    'with a',
    'Except b',
    'If c',
    'expect d',
    'BUT e',
    'Withhold f',
  );
  assert.deepEqual(
    featureOf(source).scenarios[0].steps.map(({ kind, text, line }) => `${line} ${kind} ${text}`),
    ['2 Given a', '3 Given b', '4 When c', '5 Then d', '6 Any e', '7 None Withhold f'],
  );
});

test('a dash block loses its indentation and comments, and ends at dashes, a header or a tag', () => {
  const source = `Scenario: A
    Given one
    ---
      a: 1
      # gone

      b: 2
      ---
    And two
    -----

    open

  Scenario: B
    Given three
    ---
    open
  @tag
  Scenario: C`;
  assert.deepEqual(outline(source), [
    ['A', 'Given one\n  a: 1\n\n  b: 2', 'And two\nopen'],
    ['B', 'Given three\nopen'],
    ['C'],
  ]);
});

test('YAML keys that are also headers stay in their block', () => {
  const yaml = lines('rule: a', 'Rule: b', 'Example: c', 'background: red', 'Feature: d');
  assert.deepEqual(outline(lines('Scenario: A', 'Given x', '---', yaml, '---')), [
    ['A', `Given x\n${yaml}`],
  ]);
});

test('a rule ends an open dash block, and brings its background and tags', () => {
  const source = lines(
    'Feature: F',
    'Background:',
    'Given f',
    '---',
    'text',
    '@r',
    'Rule: One',
    'Background:',
    'Given r',
    'Scenario: A',
    'When a',
    '---',
    'open',
    'Rule: Two',
    'Example: B',
    'When b',
  );
  assert.deepEqual(outline(source), [
    ['A', 'Given f\ntext', 'Given r', 'When a\nopen'],
    ['B', 'Given f\ntext', 'When b'],
  ]);
  assert.deepEqual(
    featureOf(source).scenarios.map(({ annotations }) => annotations),
    [[{ name: 'r', line: 6, ownerLine: 7 }], []],
  );
});

test('both placeholders are filled in titles, backgrounds, doc strings, tables and blocks', () => {
  const source = `Background:
    Given [a] and <b>
  Scenario: [a] <b>
    When doc
      """json
      # [ a ]
      ### <b>
      """
    And table
      | [a] | <b> \\| |
    And block
    ---
    <a> [b] [c] <c>
    ---
  Where:
    a | b
    1 | 2`;
  assert.deepEqual(outline(source), [
    [
      '1 2',
      'Given 1 and 2',
      'When doc\n# 1\n### 2',
      'And table\n[["1","2 |"]]',
      'And block\n1 2 [c] <c>',
    ],
  ]);
});

test('tags on several tables and on single rows reach only their own rows', () => {
  const source = `Scenario: [n.index] [n]
    Given [n.start.line]:[n.start.column]
  @x @y
  Examples:
    n
    a
    @row = just b
    b
    c
  @z
  Where:
    | n |
    | d |`;
  const show = ({ title, line, annotations, steps }) =>
    [title, line, steps[0].text, ...annotations.map(({ name, value }) => value ?? name)].join();
  assert.deepEqual(featureOf(source).scenarios.map(show), [
    '1 a,6,6:5,x,y',
    '2 b,8,8:5,x,y,just b',
    '3 c,9,9:5,x,y',
    '1 d,13,13:7,z',
  ]);
});

test('rules part rows of several lines, and ┆ lets a cell hold a pipe', () => {
  const source = lines(
    'Scenario: [a]',
    'Given [b]',
    'Where:',
    'a ┆ b',
    '----',
    '1 ┆ x|y',
    '  ┆   z',
    '----',
    '2 ┆ w',
  );
  assert.deepEqual(outline(source), [
    ['1', 'Given x|y\n  z'],
    ['2', 'Given w'],
  ]);
});

test('cells are read as Yadda reads them for [column], and as Gherkin does for <column>', () => {
  const table = lines('Where:', '| a |', '|   x\\ny |');
  assert.deepEqual(outline(lines('Scenario: S', 'Given "[a]"', table)), [['S', 'Given "  x\\ny"']]);
  assert.deepEqual(outline(lines('Scenario: S', 'Given "<a>"', table)), [['S', 'Given "x\ny"']]);
  assert.deepEqual(outline('Scenario: S\nGiven [a]\nWhere:\n| a |\n| x\\|y |'), [
    ['S', 'Given x|y'],
  ]);
});

test('values are substituted literally, in both dialects', () => {
  const table = lines('Examples:', '| a | b.* |', '| $& [b.*] <b.*> | $1 |');
  for (const step of ['Given [a] [b.*] [bb]', 'Given <a> <b.*> [bb]']) {
    assert.deepEqual(outline(lines('Feature: F', 'Scenario: S', step, table)), [
      ['S', 'Given $& [b.*] <b.*> $1 [bb]'],
    ]);
  }
});

test('markup and empty lists are not placeholders, but [[]] is still an empty list', () => {
  const source = lines('Scenario: S', 'Given <b>[b]</b> [] [[]]', 'Where:');
  assert.deepEqual(outline(`${source}\n| b |\n| 1 |`), [['S', 'Given <b>1</b> [] []']]);
  assert.deepEqual(outline(`${source}\nb\n1`), [['S', 'Given <b>1</b> [] [[]]']]);
});

test('the placeholder characters are options', () => {
  const source = lines('Feature: F', 'Scenario: S', 'Given {a} [a]', 'Examples:', '| a |', '| 1 |');
  assert.deepEqual(outline(source, { leftPlaceholderChar: '{', rightPlaceholderChar: '}' }), [
    ['S', 'Given 1 [a]'],
  ]);
});

test('a placeholder can supply the keyword', () => {
  const [{ steps }] = featureOf('Scenario: S\n[step]\nWhere:\nstep\nThen it works').scenarios;
  assert.deepEqual(steps, [{ keyword: 'Then ', kind: 'Then', text: 'it works', line: 2 }]);
});

const STANDARD = lines('Feature: F', 'Scenario: S', 'Given x');

for (const [sign, source] of Object.entries({
  'a block comment': lines(STANDARD, '###', 'And hidden', '###'),
  'a scenario without a keyword': lines(STANDARD, 'Scenario: T', 'just text'),
  'a first step in lower case': 'Feature: F\nScenario: S\ngiven x\nThen y',
  'a background step in lower case': 'Feature: F\nBackground:\ngiven x\nScenario: S\nThen y',
  'a header in lower case': 'Feature: F\nscenario: S\nGiven x',
  'a borderless table': lines(STANDARD, 'Examples:', 'a | b', '1 | 2'),
  'a table under dashes': lines(STANDARD, 'Examples:', '---', '| a |', '| 1 |'),
  'only [column] placeholders': lines(STANDARD, 'And [a]', 'Examples:', '| a |', '| 1 |'),
  'a line that Gherkin refuses': lines(STANDARD, 'no keyword'),
})) {
  test(`${sign} means Yadda's dialect`, () => assert.equal(read(source).dialect, 'yadda'));
}

for (const [what, source] of Object.entries({
  'a description': 'Feature: F\nexample: prose\nScenario: S\nSome prose,\nwhen it wraps\nGiven x',
  'a description that begins with "If"': 'Feature: F\nScenario: S\nIf only.\nGiven x',
  '### in a doc string': lines(STANDARD, '"""', '### Heading', '"""'),
  '[column] beside <column>': lines(STANDARD, 'And [a] <a>', 'Examples:', '| a |', '| 1 |'),
  'brackets that name no column': lines(STANDARD, 'And [b]', 'Examples:', '| a |', '| 1 |'),
})) {
  test(`${what} leaves a file standard`, () => assert.equal(read(source).dialect, 'gherkin'));
}

test('the dialect option overrides the signs', () => {
  const commented = lines(STANDARD, '###', 'And y', '###');
  assert.deepEqual(outline(commented), [['S', 'Given x']]);
  assert.deepEqual(outline(commented, { dialect: 'gherkin' }), [['S', 'Given x', 'And y']]);
  const described = 'Feature: F\nScenario: S\nprose\nGiven x';
  assert.deepEqual(outline(described), [['S', 'Given x']]);
  assert.deepEqual(outline(described, { dialect: 'yadda' }), [['S', 'prose', 'Given x']]);
});
