import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { scratchApp } from '../support/scratch-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';
import { assertMistakesAreNamed, MISTAKES_FILE } from '../support/template-mistakes.mjs';

const BORROWED = [
  'tests/yadda/annotations.ts',
  'tests/helpers/reworded-checks.ts',
  'tests/helpers/rewordings.mjs',
];

const HOSTILE = '`tick` ${x} \\n \\\\ $& </script> <!-- import.meta.env process.env.NODE_ENV é';
const hostileFeature = `Feature: ${HOSTILE}\n  Scenario: Text\n    Then the text arrives: ${HOSTILE}\n      """\n      ${HOSTILE}\n      """\n`;

let app, run, results;

before(async () => {
  app = scratchApp('failures', {
    fixture: new URL('fixtures/failures', import.meta.url),
    files: {
      ...Object.fromEntries(
        BORROWED.map((path) => [
          path,
          readFileSync(new URL(`../../test-app/${path}`, import.meta.url)),
        ]),
      ),
      ...MISTAKES_FILE,
      'tests/acceptance/hostile.feature': hostileFeature,
      'tests/acceptance/café v1.2.feature': Buffer.from(
        '\ufeffFeature: Café\r\n  Scenario: Saved as UTF-16\r\n    Given a step passes',
        'utf16le',
      ),
    },
  });
  await app.build();
  run = await app.testem();
  results = parseTap(run.output);
});

const at = (line) => `tests/acceptance/failures.feature:${line}\n`;

describe('a failure names its place and its cause', () => {
  for (const [name, ...texts] of [
    ['A throw', 'Given a step throws', at(3), 'Thrown on purpose'],
    ['A rejection', at(7), 'Rejected on purpose'],
    ['A failed assertion', at(10), 'The titles differ', 'Expected: "Final"', 'Actual:   "Draft"'],
    ['A failed global assertion', at(14), '[data-test-absent]'],
    ['A failed async assertion', at(17), 'Failed later'],
    ['An uncaught error', at(21), 'Thrown by the app'],
    ['A rejection left by the last step', 'Never awaited'],
    ['A rejecting converter', at(24), 'free is no price'],
    [
      'An undefined step',
      at(28),
      'Undefined step',
      'Did you mean: And a step passes',
      "async 'Then a step pases'()",
    ],
    ['An ambiguous step', at(31), 'Given a (red / green) light', 'Given a (green / amber) light'],
    ['A step that never settles', 'Given a step never settles', at(35), 'Not finished after 50 ms'],
    ['A late failure', at(39), 'Not finished after 20 ms'],
    [
      'A wrong text',
      at(46),
      'Expected: "Shop"',
      'Definition: Then <element>',
      '[data-test-site-name]   (1 element)',
    ],
    ['A misspelt label', at(50), '(0 elements)', 'data-test-site-name'],
    ['A nested failure', at(53), 'tests/yadda/nested.steps:3', 'Actual:   "Blog"'],
  ]) {
    test(name, () => assertResult(results, `Scenario: ${name}`, 'not ok', ...texts));
  }

  test('A syntax error', () =>
    assertResult(results, 'Syntax', 'not ok', 'tests/acceptance/broken.feature:5:'));
});

test('the run fails, and no step runs after a failed or beside an undefined one', () => {
  assert.equal(run.status, 1);
  assert.doesNotMatch(run.output, /REACHED|Too late/);
});

describe('the others still run', () => {
  for (const name of [
    'The one after a late failure',
    'With its own steps file',
    'beside a feature of the same name',
    'By the integration folder',
    'By the unit folder',
    'Set up by annotation',
    'Starting at a URL',
    'Saved as UTF-16',
    'A known bug',
  ]) {
    test(name, () => assertResult(results, name, 'ok'));
  }
});

test('a mistake in a template fails its scenario alone, at its line', () =>
  assertMistakesAreNamed(results));

test('text arrives unchanged', () => {
  assertResult(
    results,
    `Feature: ${HOSTILE}: Scenario: Text`,
    'ok',
    `ARRIVED ${encodeURIComponent(`${HOSTILE}\n${HOSTILE}`)}"`,
  );
});

test('skipped scenarios are reported as skipped', () => {
  for (const name of ['Skipped (@skip=later)', 'Empty (no steps)', 'Skipping itself']) {
    assertResult(results, name, 'skip');
  }
});

test('a retry gets a fresh app and a fresh Mirage server', () => {
  assertResult(results, 'Scenario: Flaky', 'ok', 'passed on attempt 2');
});

test('an expected failure that passes fails', () => {
  assertResult(results, 'A mended bug', 'not ok', '@fail says that it is expected to fail');
});

test('a mistyped annotation gets a warning', () => {
  assert.match(
    run.output,
    /control\.feature:26: @setupApplcationTest has no effect\. Did you mean @setupApplicationTest\?/,
  );
});

describe('?tags=', () => {
  const filtered = async (tags) => {
    const { status, output } = await app.testem(`tags=${encodeURIComponent(tags)}`);
    return { status, tap: parseTap(output) };
  };

  test('runs the scenarios that match', async () => {
    const { tap } = await filtered('@control and @SMOKE');
    assert.deepEqual(
      tap.map(({ name }) => name),
      [
        'Feature: tests/acceptance/broken.feature: Syntax',
        'Feature: Control: Scenario: Skipping itself',
        'Feature: Control: Scenario: A known bug',
      ],
    );
  });

  for (const [tags, text] of [
    ['@absent', 'No scenario matches this tag expression.'],
    ['@smoke and (', 'could not be parsed'],
  ]) {
    test(`fails the run for ${tags}`, async () => {
      assertResult((await filtered(tags)).tap, 'Selects scenarios', 'not ok', tags, text);
    });
  }
});
