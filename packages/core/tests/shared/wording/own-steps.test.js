// The wording rules and an app's own steps.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { snippetFor } from '../../../src/shared/explain/snippet.ts';
import { parseStep } from '../../../src/shared/match/step-text.ts';
import { argumentsOf, assertFails, assertPasses, runSteps } from '../../support/run-feature.js';

const hashOf = (...keys) => Object.fromEntries(keys.map((key) => [key, () => {}]));

describe('an own step in other words', () => {
  for (const step of [
    'When I order 2 cups of “Sencha”.',
    "When  I Order two cups of 'Sencha'",
    'When the user orders 2 cups of "Sencha"',
    'Given we have ordered 2 cups of "Sencha"',
    'Then I order 2 cups of the "Sencha"',
    'And order 2 cups of "Sencha"',
  ])
    test(step, async () =>
      assert.deepEqual(await argumentsOf('When I order $integer cups of $string', step), [
        2,
        'Sencha',
      ]),
    );

  test('is logged as it was read', async () => {
    const { log } = await runSteps('When she pays.', { steps: hashOf('When I pay') });
    assert.deepEqual(log, ['When she pays. (read as: When I pay)']);
  });

  test('keeps its negation', async () => {
    const key = 'Then the bill should (not )?be paid';
    assert.deepEqual(await argumentsOf(key, "Then the bill isn't paid"), ['not ']);
    assert.deepEqual(await argumentsOf(key, 'Then the bill is paid'), [undefined]);
    const steps = hashOf('Then the bill should be paid');
    assertFails(await runSteps("Then the bill isn't paid", { steps }), 'Undefined step');
  });

  test('gets free text as it was typed', async () => {
    assert.deepEqual(await argumentsOf('When I say $words', 'When she says The  “End”'), [
      'The  “End”',
    ]);
  });

  test('gets its block', async () => {
    assert.deepEqual(await argumentsOf('When I note:\n$text', 'When he notes:\n"""\na.\n"""'), [
      'a.',
    ]);
  });

  test('that looks into its text is chosen by each text', async () => {
    const picked = [];
    const steps = {
      'When I pick "(red|green)"': (colour) => void picked.push(`colour ${colour}`),
      'When I pick "([a-z]+ing)"': (word) => void picked.push(`word ${word}`),
    };
    assertPasses(await runSteps('When she picks "red"\nAnd she picks "spring"', { steps }));
    assert.deepEqual(picked, ['colour red', 'word spring']);
  });

  test('has no synonyms', async () => {
    const steps = hashOf('When I click $string');
    assertFails(await runSteps('When I press "Save"', { steps }), 'Undefined step');
  });

  test('is undefined with the wording "exact"', async () => {
    const settings = { steps: hashOf('When I pay'), options: { wording: 'exact' } };
    assertFails(
      await runSteps('When she pays', settings),
      'Undefined step. Did you mean: When I pay',
    );
  });
});

describe('a statement', () => {
  const ran = (word) => () => assert.fail(`Ran the ${word}`);
  const setUp = { 'Given the shop is open': ran('set-up') };
  const both = { ...setUp, 'Then the shop should be open': ran('check') };

  test('is set-up after When, and a check after Then', async () => {
    assertFails(await runSteps('When the shop is open', { steps: both }), 'Ran the set-up');
    assertFails(await runSteps('Then the shop is open', { steps: both }), 'Ran the check');
  });

  test('never falls back from a check to set-up', async () => {
    for (const step of [
      'Then the shop is open',
      'Then the shop should be open',
      'Given the shop should be open',
    ])
      assertFails(await runSteps(step, { steps: setUp }), 'Undefined step');
  });

  test('with no keyword to go by is ambiguous, and shows both readings', async () => {
    assertFails(
      await runSteps('* The shop is open.', { steps: both }),
      'Ambiguous step',
      'Given the shop is open',
      'Then the shop should be open',
    );
  });
});

test("Cucumber's parameter types", async () => {
  assert.deepEqual(
    await argumentsOf(
      'When I pay {int} or {float} for {string} in {word}',
      'When I pay -2 or 1.5 for "a b" in Kyoto',
    ),
    [-2, 1.5, 'a b', 'Kyoto'],
  );
  assert.deepEqual(await argumentsOf('When I buy {string}', "When I buy 'tea'"), ['tea']);
  const steps = hashOf('When I pay {int}');
  assertFails(await runSteps('When I pay 1.5', { steps }), 'Undefined step');
  assertPasses(await runSteps('When I pay {int}', { steps }));
});

test('a snippet has one term for a label, and one for a piece of JSON', () => {
  for (const [step, key] of [
    [
      'When I rate the "Tea" row in the Menu with 3 stars',
      'When I rate $element with $integer stars',
    ],
    ['When I poke the Save-Button', 'When I poke $element'],
    ['Given the cart holds {"tea": ["a", 2]}', 'Given the cart holds $json'],
    ['When I order a tea', 'When I order a tea'],
  ])
    assert.ok(
      snippetFor(parseStep(step)).startsWith(`async '${key}'(`),
      snippetFor(parseStep(step)),
    );
});
