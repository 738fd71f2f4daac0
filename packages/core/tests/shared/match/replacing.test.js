import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import yadda from '../../../src/browser/-private/yadda.ts';
import { composeSteps } from '../../../src/shared/load/compose-steps.ts';
import { Matcher } from '../../../src/shared/match/matcher.ts';
import { parseStep } from '../../../src/shared/match/step-text.ts';
import { terms } from '../../../src/shared/steps/common-terms.ts';
import { defineSteps } from '../../../src/shared/steps/define-steps.ts';
import { assertFails, assertPasses, runSteps, stepsFile } from '../../support/run-feature.js';

const KEY = 'Then it $shouldOrNot purr';
const received = [];
const recording =
  () =>
  (...values) =>
    void received.push(...values);

const cats = {
  ...defineSteps(
    {
      [KEY]: recording(),
      'Then it $shouldOrNot hum': KEY,
      'Then it $shouldOrNot hiss(?#v2)': recording(),
      'Then it $shouldOrNot say:\n$text': recording(),
      'Then I (?:do )?see $string(?#v2)': recording(),
    },
    { package: 'cats', terms, retry: true },
  ),
  ...defineSteps({ 'Then it $shouldOrNot sleep': recording() }, { package: 'cats', terms }),
};

async function valuesFor(lines, steps, dictionary) {
  received.length = 0;
  assertPasses(await runSteps(lines, { steps, dictionary }));
  return [...received];
}

const bothForms = (verb) => `Then it should ${verb}\nThen it should NOT ${verb}`;
const winnerOf = (step, steps) => new Matcher(steps).match(parseStep(step))[0].definition;

describe("a replacement gets the step's terms and waiting", () => {
  for (const [name, steps, verb = 'purr'] of [
    ['in a spread', { ...cats, [KEY]: recording() }],
    ['in composeSteps', composeSteps(cats, { [KEY]: recording() })],
    ['in defineSteps', defineSteps({ ...cats, [KEY]: recording() })],
    ['with other terms', defineSteps({ ...cats, [KEY]: recording() }, { terms: { a: 'a' } })],
    ['as a wrapper', { ...cats, [KEY]: (negated) => cats[KEY](negated) }],
    ['as an alias', { ...cats, [KEY]: 'Then (.+) mine', 'Then (.+) mine': recording() }],
    ['with a mark', { ...cats, 'Then it $shouldOrNot hiss(?#v2)': recording() }, 'hiss'],
    ['of an alias', { ...cats, 'Then it $shouldOrNot hum': recording() }, 'hum'],
    ["through the package's alias", { ...cats, [KEY]: recording() }, 'hum'],
    [
      "through the app's alias",
      { ...cats, [KEY]: recording(), 'Then it $shouldOrNot mew': KEY },
      'mew',
    ],
  ]) {
    test(name, async () => {
      assert.deepEqual(await valuesFor(bothForms(verb), steps), [false, true]);
      assert.equal(winnerOf(`Then it should ${verb}`, steps).retry, true);
    });
  }
});

test('so does one that is composed with a Yadda library', async () => {
  const steps = composeSteps(() => yadda.localisation.English.library(), cats, {
    [KEY]: recording(),
  });
  assert.deepEqual(await valuesFor(bothForms('purr'), steps), [false, true]);
});

test('one written in Gherkin gets the terms, also where the key has a line break', async () => {
  const steps = {
    ...cats,
    ...stepsFile('Scenario: Then it $shouldOrNot say:\\n$text\nThen it <shouldOrNot> purr'),
  };
  const saying = (words) => `Then it ${words} say:\n"""\nHi\n"""`;
  assert.deepEqual(await valuesFor(saying('should not'), steps), [true]);
  const [match] = new Matcher(steps).match(parseStep('Then it might say:\nHi'));
  assert.equal(match, undefined);
});

test("its own terms come first, and then the app's dictionary", async () => {
  const dictionary = { shouldOrNot: ['should', () => 'dictionary'] };
  const own = defineSteps({ [KEY]: recording() }, { terms: { shouldOrNot: ['should', () => 1] } });
  const step = 'Then it should purr';
  assert.deepEqual(await valuesFor(step, { ...cats, ...own }, dictionary), [1]);
  assert.deepEqual(await valuesFor(step, { ...cats, [KEY]: recording() }, dictionary), [
    'dictionary',
  ]);
  assertFails(
    await runSteps('Then it might purr', { steps: { ...cats, [KEY]() {} } }),
    'Undefined',
  );
});

test('it does not wait if it says so, or if it is an alias of a step that does not', () => {
  const retries = (own) => Boolean(winnerOf('Then it should purr', { ...cats, ...own }).retry);
  assert.equal(retries(defineSteps({ [KEY]() {} }, { retry: false })), false);
  assert.equal(retries({ [KEY]: 'Then it $shouldOrNot sleep' }), false);
});

test("a key without the mark is the app's own step, which a later release must not change", async () => {
  const steps = { ...cats, 'Then it $shouldOrNot hiss': recording() };
  assert.deepEqual(await valuesFor('Then it should hiss', steps), ['should']);
  assert.equal(winnerOf('Then it should hiss', steps).retry, undefined);
});

test('it wins the steps that the replaced one won', () => {
  const key = 'Then I (?:do )?see $string(?#v2)';
  const [closer, text] = ['Then I do see $element', 'Then I do see "Tea"'];
  const steps = { ...cats, ...defineSteps({ [closer]() {} }, { package: 'cats' }) };
  assert.equal(winnerOf(text, steps).key, key);
  assert.equal(winnerOf(text, { ...steps, [key]() {} }).key, key);
});
