// The parts of the prompt that need no browser.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadOptions, vocabularyOf } from '@ember-yadda/core/-private/reader';
import { completeStep } from '../../src/live/completion.ts';
import { readTypedStep } from '../../src/live/gherkin-text.ts';
import { saveScenario } from '../../src/live/save-scenario.ts';
import { startingPoint } from '../../src/live/starting-point.ts';
import { tempApp } from './temp-app.js';

const FROM = 'tests/acceptance/from.feature';
const TO = 'tests/acceptance/to.feature';
const PLAIN = 'Feature: From\nScenario: From\nGiven a step\n';

/** Saves typed steps into a file that holds this, and gives what has been added. */
function save(held, typed, { from = PLAIN, line, to = TO } = {}) {
  const app = tempApp({ [FROM]: from, ...(held !== undefined && { [to]: held }) });
  const { root } = app;
  const start = startingPoint(root, { path: FROM, lines: line ? [line] : [] }).case;
  const steps = [
    ...start.scenario.steps,
    ...typed.map((text) => readTypedStep(text, vocabularyOf('en'), loadOptions(root))),
  ];
  const file = join(root, to);
  const before = Buffer.from(held ?? '');
  try {
    const { remarks } = saveScenario({ root, file, steps, from: start });
    assert.deepEqual(readFileSync(file).subarray(0, before.length), before);
    return { added: String(readFileSync(file).subarray(before.length)), remarks };
  } catch (error) {
    if (error.name === 'UsageError' && held) assert.deepEqual(readFileSync(file), before);
    throw error;
  }
}

test("a scenario follows the file's line ends and indentation, after all that it held", () => {
  const held = '\ufeff# Note  \r\nFeature:   To\r\n\tScenario: To\r\n\t\t\tGiven   a step\r\n# End';
  assert.equal(
    save(held, ['When I go:\n|a|\n| b\\|c |']).added,
    '\r\n\r\n\tScenario: To 2\r\n\t\t\tWhen I go:\r\n\t\t\t  | a |\r\n\t\t\t  | b\\|c |\r\n',
  );
});

test('a new or empty file gets a heading', () => {
  const expected = 'Feature: To\n\n  Scenario: To\n    When I go\n';
  assert.equal(save(undefined, ['when I go']).added, expected);
  assert.equal(save('', ['When I go']).added, expected);
});

test('a doc string keeps its fences, its indentation and its empty lines', () => {
  assert.equal(
    save('Feature: To\n\n', ['When I write:\n```\n"""\n\n  Scenario: x\n```']).added,
    '  Scenario: To\n    When I write:\n      ```\n      """\n\n        Scenario: x\n      ```\n',
  );
});

test("the steps take the keywords of the file's language", () => {
  const { added } = save('# language: de\nFunktionalität: To\n', ['When I go', 'And I stay']);
  assert.equal(added, '\n  Szenario: To\n    Wenn I go\n    Und I stay\n');
});

test("the Background's steps are left out, and another Background is told of", () => {
  const from = 'Feature: F\nBackground:\nGiven a shop\nScenario: S\nGiven a tea\n';
  const same = save(from, ['And a cup'], { from });
  assert.deepEqual(same, { added: '\nScenario: To\nGiven a cup\n', remarks: [] });
  const other = save(from.replace('shop', 'bar'), ['And a cup'], { from });
  assert.equal(other.added, '\nScenario: To\nGiven a shop\nAnd a cup\n');
  assert.match(other.remarks.join(), /Background will run before these steps/);
  assert.throws(() => save(from, [], { from }), /No step has passed yet/);
});

test('a scenario keeps the annotations and the set-up that its steps have run with', () => {
  const from = '@a @b=1\nFeature: F\n@b=2 @only @bug\nScenario: S\nGiven a tea\n';
  const to = 'tests/integration/to.feature';
  assert.equal(
    save('@a\nFeature: To\n', [], { from, line: 5, to }).added,
    '\n  @b=2 @setupApplicationTest\n  Scenario: To\n    Given a tea\n',
  );
});

test("the feature's other annotations are told of", () => {
  assert.match(
    save('@skip @c\nFeature: To\n', ['When I go']).remarks.join(),
    /inherit @skip @c from/,
  );
});

test('a file that would read differently is left as it is', () => {
  const refused = (held, why) => assert.throws(() => save(held, ['When I order "Thé"']), why);
  refused(Buffer.from(`\ufeff${PLAIN}`, 'utf16le'), /would change how the file is read/);
  refused(
    Buffer.from(PLAIN.replace('From', 'Café'), 'latin1'),
    /would change how the file is read/,
  );
  refused(`${PLAIN}"""\nnever closed\n`, /cannot be read/);
});

test('try starts with the steps up to its line', () => {
  const { root } = tempApp({
    [FROM]: `Feature: F
Background:
Given one
And two
Scenario Outline: S
When <n>
Then four
Examples:
| n |
| three |
| 3 |`,
  });
  const upTo = (...lines) =>
    startingPoint(root, { path: FROM, lines })
      .case.scenario.steps.map(({ text }) => text)
      .join(' ');
  assert.deepEqual(
    [upTo(), upTo(1), upTo(3), upTo(5), upTo(6), upTo(11)],
    ['one two', 'one two', 'one', 'one two three four', 'one two three', 'one two 3 four'],
  );
});

test('an app without features has one only until it is built', () => {
  const { root } = tempApp({});
  const { case: one, cleanUp } = startingPoint(root);
  assert.ok(existsSync(join(root, one.file.feature.path)));
  cleanUp();
  assert.ok(!existsSync(join(root, one.file.feature.path)));
});

test('completion goes up to the next gap, and fills in labels', () => {
  const element = { gap: 'element' };
  const phrases = [
    { keyword: 'When', pieces: ['I fill in ', element, ' with "', { gap: 'text' }, '"'] },
    { keyword: 'When', pieces: [{ gap: 'number' }, ' seconds pass'] },
    { keyword: 'Then', pieces: [element, ' should be visible'] },
  ];
  const complete = (typed, kind = 'When') =>
    completeStep(typed, kind, phrases, ['the "Email" field', 'the "Name" field']);
  assert.deepEqual(complete('I fi'), ['ll in ']);
  assert.deepEqual(complete('I fill in the "E'), ['mail" field']);
  assert.deepEqual(complete('I fill in "N'), ['ame"']);
  assert.deepEqual(complete('I fill in "Other" w'), ['ith "']);
  assert.deepEqual(complete('"Name" sh', 'Then'), ['ould be visible']);
  assert.deepEqual(complete('"Name" sh'), []);
});
