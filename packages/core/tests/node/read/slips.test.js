// Valid files whose reading loses text.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readFeature } from '../../../src/node/read/read-feature.ts';
import {
  assertFails,
  assertPasses,
  runFeature,
  runSteps,
  stepsFile,
} from '../../support/run-feature.js';

const steps = { 'Given x[^]*'() {}, 'Define a user exists'() {} };
const run = async (body) => (await runFeature(`Feature: F\n${body}`, { steps })).at(-1);
const outline = (step, ...rows) => `Scenario Outline: S\n${step}\nExamples:\n${rows.join('\n')}`;
const MESSAGE = ['| message |', '| Failed |'];

describe('fails its scenario:', () => {
  for (const [name, body, ...texts] of [
    [
      "a cell after a table's last pipe",
      'Scenario: S\nGiven x\n| a | b\n| 1 | 2',
      'a.feature:4',
      '"b" comes after',
      'a.feature:5',
    ],
    [
      'one in a background',
      'Background:\nGiven x\n| a | b\nScenario: S\nGiven x',
      '"b" comes after',
    ],
    ["one in an example's row", outline('Given x <a>', '| a |', '| 1 | 2'), 'a.feature:6', '"2"'],
    ["one in Yadda's dialect", outline('Given x [a]', '| a |', '| 1 | 2'), '"2" comes after'],
    ['one after an escaped pipe', 'Scenario: S\nGiven x\n| a | b \\|', '"b \\|" comes after'],
    ['a repeated heading', outline('Given x <a>', '| a | a |', '| 1 | 2 |'), '"a" appears twice'],
    ...['<mesage>', '<Message>', '<messgae>', '< message >', '[mesage]'].map((written) => [
      written,
      outline(`Given x ${written}`, ...MESSAGE),
      'a.feature:3',
      `${written} gets no value. Did you mean the column "message"?`,
    ]),
    ['a slip beside the right name', outline('Given x [message] [mesage]', ...MESSAGE), '[mesage]'],
    ['a slip in a block', outline('Given x\n"""\n<mesage>\n"""', ...MESSAGE), '<mesage>'],
    ['a slip in a short name', outline('Given x <m>', '| n |', '| 1 |'), '<m> gets no value'],
    ['an outline without examples', 'Scenario Outline: S\nGiven x <title>', 'no table'],
    ['examples without a table', outline('Given x <title>'), 'no table'],
    [
      'a column that one table lacks',
      `${outline('Given x <a> <title>', '| a | title |', '| 1 | 2 |')}\nExamples:\n| a |\n| 1 |`,
      'no such column',
    ],
    [
      'a placeholder in a background',
      `Background:\nGiven x <message>\n${outline('Given x', ...MESSAGE)}`,
      'background',
    ],
    [
      'the other spelling',
      outline('Given x <a> [title]', '| a | title |', '| 1 | 2 |'),
      'written <title>',
    ],
    ...['Give', 'Than', 'The', 'Whe', 'Wenn', 'Gvn', 'An', 'Given,'].map((word) => [
      `"${word}" before a defined step`,
      `Scenario: S\n${word} a user exists\nGiven x`,
      'a.feature:3',
      'would never run',
    ]),
    ['a keyword without its space', 'Scenario: S\nGivena user exists\nGiven x', 'would never run'],
    [
      "a background's first step",
      'Background:\nGive a user exists\nGiven x\nScenario: S\nGiven x',
      'would never run',
    ],
  ]) {
    test(name, async () => assertFails(await run(body), ...texts));
  }

  test('also under @fail', async () =>
    assertFails(await run('@fail\nScenario Outline: S\nGiven x <title>'), 'gets no value'));

  test('also in a .steps file', async () => {
    const own = stepsFile('Scenario: Given y\nGiven x\n| a | b');
    assertFails(await runSteps('Given y', { steps: { ...steps, ...own } }), '"b" comes after');
  });
});

describe('stays legal:', () => {
  for (const [name, body] of [
    ['a comment after a row', 'Scenario: S\nGiven x\n| a | # why'],
    ['one after an example', outline('Given x <a>', '| a | # why', '| 1 | # so')],
    ['examples without outer pipes', outline('Given x [a] [b]', 'a | b', '1 | 2')],
    ['a broken bar in a cell', 'Scenario: S\nGiven x\n| a ┆ b |'],
    [
      'markup',
      outline(
        'Given x <b> <br> <title>T</title> <a href="/">',
        '| a1 | titles | c |',
        '| 1 | 2 | 3 |',
      ),
    ],
    ['markup without examples', 'Scenario Outline: S\nGiven x <b>'],
    ['brackets in a plain scenario', 'Scenario: S\nGiven x <name> [name]'],
    ['an index beside a short column', outline('Given x <n> list[i] Array<T>', '| n |', '| 1 |')],
    ['a selector', outline('Given x <name> input[name]', '| name |', '| 1 |')],
    [
      'a value that looks like a placeholder',
      outline('Given x <message>', '| message |', '| <mesage> |'),
    ],
    ['prose', 'Scenario: S\nThe user can sign in\nGive admins a way\nGiven x'],
    ["a feature's story", 'The a user exists\nScenario: S\nGiven x'],
  ]) {
    test(name, async () => assertPasses(await run(body)));
  }
});

test('only the row with the slip fails', async () => {
  const results = await runFeature(
    `Feature: F\n${outline('Given x <a>', '| a |', '| 1 | 2', '| 3 |')}`,
    { steps },
  );
  assert.deepEqual(
    results.map(({ status }) => status),
    ['failed', 'passed'],
  );
});

test('the reading stays the official one', () => {
  const { errors, pickles } = readFeature('Feature: F\nScenario: S\nGiven x\n| a | b', 'a.feature');
  assert.deepEqual(
    [errors, pickles[0].steps[0].argument.dataTable.rows],
    [[], [{ cells: [{ value: 'a' }] }]],
  );
});

test("a cell after the last pipe on a row's further line is refused", () => {
  const source = outline('Given x [a]', '| a |', '|---|', '| 1 |', '| 2 | 3');
  assert.match(readFeature(source, 'a.feature').errors[0].message, /"3" comes after/);
});

test('an outline without rows says so', async () =>
  assert.equal((await run(outline('Given x <a>', '| a |'))).name, 'Scenario: S (no example rows)'));
