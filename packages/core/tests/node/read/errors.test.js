import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFeature } from '../../../src/node/read/read-feature.ts';
import { assertRefused, lines, outline, read } from './support/read.js';

const START = lines('Feature: F', 'Scenario: S', '  Given [a]');

test('a message has the place, the source line, a caret and the mend', () => {
  const { errors } = readFeature(lines(START, '\t"""', 'text'), 'tests/a.feature');
  assert.equal(
    errors[0].message,
    lines(
      'tests/a.feature:4:2: This doc string is never closed.',
      '',
      '  4 |  """',
      '    |  ^',
      '',
      'End it with """ on a line of its own.',
    ),
  );
});

for (const [mistake, rest, place, reason] of [
  ['an unclosed block comment', '###\nAnd more', '4:1', /never closed/],
  [
    'headings that comment out steps',
    '### One\nAnd lost\n### Two',
    '4:1',
    /line 6 look like headings/,
  ],
  ['a ragged data table', '| a | b |\n | 1 |', '5:2', /has 1 cell, but its table has 2 columns/],
  [
    'a ragged examples table',
    'Where:\na | b\n1 | 2 | 3',
    '6:1',
    /has 3 cells, but its table has 2/,
  ],
  ['text left of a table', 'Where:\n| a |\nx | 1 |', '6:1', /left of the table/],
  ['a tag at the end', '\n  @tag', '5:3', /@tag is not followed by anything that it can apply to/],
  [
    'a tag on a step',
    '@tag\nAnd more',
    '4:1',
    /@tag is not followed by anything that it can apply to/,
  ],
  [
    'a tag at the end of a table',
    'Where:\na\n1\n@tag',
    '7:1',
    /@tag is not followed by anything that it can apply to/,
  ],
  ['a tag with spaces', '@a @two words\nScenario: T', '4:4', /must be one word/],
  ['a step left in a block', '    ---\n    text\n  Then lost', '6:3', /block that line 4 opens/],
  [
    'a check in an unclosed block',
    '---\ntext\nThen lost',
    '6:1',
    /looks like a step.*line 4 opens/,
  ],
  ['two blocks', '---\na\n---\n"""\nb\n"""', '7:1', /line 3 already has a block/],
  ['a block without a step', 'Scenario: T\n---', '5:1', /belongs to no step/],
  ['a step after the examples', 'Where:\na\n1\n\nThen lost', '8:1', /table has ended/],
  [
    "YAML's where: in a block",
    '---\nwhere: x\nb: 1\n---\nThen lost',
    '6:1',
    /no placeholder names/,
  ],
  ['a second feature', 'Feature: G', '4:1', /one feature/],
  ['a late background', 'Background:\nGiven x', '4:1', /before its scenarios/],
]) {
  test(`${mistake} is refused`, () => assertRefused(lines(START, rest), place, reason));
}

test('a background takes neither tags nor examples', () => {
  assertRefused(
    'Feature: F\n@tag\nBackground:\nGiven x',
    '2:1',
    /is not followed by anything that it can apply to/,
  );
  assertRefused('Feature: F\nBackground:\nGiven x\nWhere:\na\n1', '4:1', /belong to no scenario/);
});

test('a mistyped header does not turn its steps into prose', () => {
  for (const header of ['Scenaro: S', 'Scenario : S', 'Scenario S', 'Scenario 1: S']) {
    assertRefused(`Feature: F\n  ${header}\nGiven x\nThen y`, '2:3', /Did you mean "Scenario:"/);
  }
  assertRefused('Feature: F\nBackgorund:\nGiven x\nScenario: S\nThen y', '2:1', /"Background:"/);
  assertRefused('Feature: F\nGiven x\nThen y', '2:1', /in no scenario/);
  read('Feature: F\nBackground information\nWhen people write prose,\nand it wraps.');
});

test('a file without headers is refused, with its language if that is the cause', () => {
  assertRefused('\nhello', '2:1', /no "Feature:" or "Scenario:" line/);
  assertRefused('Funktionalität: F\nSzenario: S', '1:1', /"# language: de"/);
});

test('an unknown language is refused', () => {
  assertRefused('# language: de-DE\nFeature: F', '1:13', /"de-DE" is unknown.*"de" \(German\)/);
  assertRefused('#language: constructor\nFeature: F', '1:12', /unknown/);
  assertRefused('Feature: F', '1:1', /"Germn" is unknown.*"de"/, { language: 'Germn' });
});

test("with the dialect set to gherkin, Yadda's syntax is refused and other mistakes read as ever", () => {
  const options = { dialect: 'gherkin' };
  assertRefused(lines(START, '  ---'), '4:3', /not standard Gherkin.*"dialect"/, options);
  assertRefused(lines(START, '"""', 'text', ''), '4:1', /never closed/, options);
  assertRefused(lines(START, '| a |', '| b | c |'), '5:1', /has 2 cells/, options);
});

test('a file may have 10 MB', () => {
  const padded = (size) => 'Feature: F\n#'.padEnd(size, 'x');
  read(padded(10 * 2 ** 20));
  assertRefused(padded(10 * 2 ** 20 + 1), '1:1', /10,485,761 bytes, and the limit is 10 MB/);
});

test('a feature may have 20,000 scenarios, counting example rows', () => {
  const rows = (count) =>
    `Feature: F\nScenario: <a>\nExamples:\nprose\n|a|${'\n|1|'.repeat(count)}`;
  assert.equal(outline(rows(20_000)).length, 20_000);
  assertRefused(rows(20_001), '20006:1', /limit of 20,000 scenarios/);
  assertRefused('Scenario: S\n'.repeat(20_001), '20001:1', /limit of 20,000/);
  // The quick count passes over these rows, and the exact one does not.
  const tables = `Scenario: [a]${'\nWhere:\na\n1'.repeat(20_001)}`;
  assertRefused(tables, '60004:1', /limit of 20,000/);
});

test('lines that only look like scenarios do not count against the limit', () => {
  const many = 'Scenario: S\n'.repeat(20_001);
  read(`${START}\n"""\n${many}"""\n###\n${many}###`);
  read(`${START}\nWhere:\na\n---\n${'line\n'.repeat(20_005)}`);
});

test('a small file cannot expand without bound', () => {
  const steps = `Scenario: S\n${'Given [a]\n'.repeat(1000)}Where:\na\n${'1\n'.repeat(3000)}`;
  assertRefused(steps, '3002:1', /2,000,000 steps/);
  const values = `Scenario: S\nGiven ${'[a]'.repeat(2000)}\nWhere:\na\n${'x'.repeat(100_000)}`;
  assertRefused(values, '5:1', /100 MB of text/);
});
