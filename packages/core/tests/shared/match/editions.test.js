import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Matcher } from '../../../src/shared/match/matcher.ts';
import { parseStep } from '../../../src/shared/match/step-text.ts';
import { defineSteps } from '../../../src/shared/steps/define-steps.ts';
import {
  assertFails,
  assertPasses,
  runFeature,
  runSteps,
  stepsFile,
  throwing,
} from '../../support/run-feature.js';

const hashOf = (keys) => Object.fromEntries(keys.map((key) => [key, () => key]));

function winners(step, own, ofPackage) {
  const matcher = new Matcher({
    ...hashOf(own),
    ...defineSteps(hashOf(ofPackage), { package: 'p' }),
  });
  return matcher.match(parseStep(step)).map(({ definition }) => definition.key);
}

test('any match of an earlier edition wins, however loose', () => {
  const later = ['When I go back(?#v2)', 'When I click $element', 'When I say $string now(?#v2)'];
  assert.deepEqual(winners('When I go back', ['When (.+)'], later), ['When (.+)']);
  assert.deepEqual(winners('When I click "A" link', ['Define (.+)'], later), ['Define (.+)']);
  assert.deepEqual(winners('When I say "a" or "b" now', ['When I say $string now'], later), [
    'When I say $string now',
  ]);
  assert.deepEqual(winners('When I go back', [], [...later, 'When I go back(?#v3)']), [later[0]]);
});

test('a later key never replaces an earlier one, or ties with it', () => {
  const [own, later] = ['When I drag $element', 'When I drag $element(?#v2)'];
  assert.deepEqual(winners('When I drag the Card', [own], [later]), [own]);
  assert.deepEqual(winners('When I drag "Tea"', [own], [later]), [own]);
  assert.deepEqual(winners('When I drag "Tea"', [], [later]), [later]);
});

test('a new phrase beats an old one that only a new label makes fit', () => {
  const keys = ['Then I should see $element', 'Then I (should) see $string(?#v2)'];
  assert.deepEqual(winners('Then I should see "Tea"', [], keys), [keys[1]]);
  assert.deepEqual(winners('Then I should see "Tea" link', [], keys), [keys[0]]);
});

test("a variable's value may give a step a definition of an earlier edition", async () => {
  const steps = {
    'Given n'() {
      this.variables.set('n', 2);
    },
    'When I take $integer'() {},
    'When I take $text(?#v2)': throwing('The later one ran'),
  };
  assertPasses(await runSteps('Given n\nWhen I take ${n}', { steps }));
  assertFails(await runSteps('Given n\nWhen I take ${n} more', { steps }), 'The later one ran');
});

test("a later phrase in an older feature's story is no lost step", async () => {
  const steps = hashOf(['When I go back(?#v2)', 'When I wait']);
  const run = async (step, options) =>
    (await runFeature(`Feature: F\nI go back\nScenario: S\n${step}`, { steps, options }))[0];
  assertPasses(await run('When I wait'));
  assert.equal((await run('')).status, 'failed');
  assertFails(await run('When I go back'), 'would never run');
  assertFails(await run('When I wait', { realistic: true }), 'would never run');
});

test('a step written in Gherkin passes a new label on as it is', async () => {
  let received;
  const steps = {
    ...stepsFile('Scenario: When I poke $element\nWhen I touch <element>'),
    'When I touch $text': (label) => (received = label),
  };
  assertPasses(await runSteps('When I poke the "a \\" in b" link in `c`', { steps }));
  assert.equal(received, 'the "a \\" in b" link in `c`');
});
