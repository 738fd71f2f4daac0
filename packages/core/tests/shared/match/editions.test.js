import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import yadda from '../../../src/browser/-private/yadda.ts';
import { composeSteps } from '../../../src/shared/load/compose-steps.ts';
import { loadLibrary } from '../../../src/shared/load/load-library.ts';
import { resolveNow } from '../../../src/shared/load/resolve-steps.ts';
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

function winners(step, own, ofPackage, name = 'p') {
  const matcher = new Matcher({
    ...hashOf(own),
    ...defineSteps(hashOf(ofPackage), { package: name }),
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

describe("a third party's later edition takes no step from the app", () => {
  const own = 'When I poke $element';
  const later = (key) => defineSteps(hashOf([key]), { package: 'p' });
  const chained = (hash) => composeSteps(() => yadda.localisation.English.library(), hash);

  function keyFor(step, steps, variables = {}) {
    const library = loadLibrary({ steps: { path: 'steps.js', exports: { default: steps } } });
    return resolveNow(parseStep(step), 'When', library, new Map(Object.entries(variables))).key;
  }

  for (const [step, ofApp, ofPackage] of [
    ['When I poke the "Tea" link', own, 'When I poke the $string link(?#v2)'],
    ['When I poke the "Tea" link', own, 'When I poke the $string link(?#v3)'],
    ['When I poke "Tea" now', 'When I (?:poke|prod) $element now', 'When I poke (.+) now(?#v2)'],
    ['When I poke "Tea"', 'When I (poke) $string(?#v2)', 'When I poke $string(?#v2)'],
    ['When I poke "Tea"', 'When I (poke) $string(?#v3)', 'When I poke $string(?#v2)'],
    ['When I poke "a "b""', 'When I (poke) $string', 'When I poke (.+)(?#v2)'],
  ]) {
    test(`${ofApp} against ${ofPackage}`, () => {
      assert.deepEqual(winners(step, [], [ofPackage]), [ofPackage]);
      assert.deepEqual(winners(step, [ofApp], [ofPackage]), [ofApp]);
    });
  }

  test('from another Yadda library', () => {
    const hashes = [later('When I poke the $string link(?#v2)'), hashOf([own])];
    const steps = () => hashes.map((hash) => chained(hash)());
    assert.equal(keyFor('When I poke the "Tea" link', steps), own);
  });

  test("where the app's fits only once a variable has its value", () => {
    const [counted, loose] = ['When I poke $element $integer times', 'When I poke (.+)(?#v2)'];
    const hash = { ...hashOf([counted]), ...later(loose) };
    for (const steps of [hash, chained(hash)]) {
      assert.equal(keyFor('When I poke "Tea" ${n} times', steps, { n: 2 }), counted);
      assert.equal(keyFor('When I poke "Tea" ${n} times', steps, { n: 'many' }), loose);
    }
  });

  test('but our own phrases, and those without a mark, compete as they were released', () => {
    const [step, closer] = ['When I poke the "Tea" link', 'When I poke the $string link'];
    const marked = `${closer}(?#v2)`;
    assert.deepEqual(winners(step, [own], [marked], '@ember-yadda/steps'), [marked]);
    assert.deepEqual(winners(step, [own], [closer]), [closer]);
  });
});
