import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findingsIn, summaryOf } from './support/findings.js';
import { FEATURE, sampleApp, scenario } from './support/sample-app.js';

const OWN = 'tests/acceptance/steps/a-steps.js';
const SHARED = {
  'tests/acceptance/steps/steps.js': `import Yadda from 'yadda';
    const dictionary = new Yadda.Dictionary().define('count', /(\\d+)/, Yadda.converters.integer);
    function addMore({ library }) { library.when(['I eat', /I drink/], () => {}); }
    export default function (assert) {
      const library = Yadda.localisation.default.library(dictionary)
        /** Fills the basket. */
        .given('$count apples', function (count, next) { assert.ok(count); next(); });
      addMore({ library });
      return library;
    }`,
};
const chain = (links) =>
  `import steps from './steps';\nexport default (assert) => steps(assert)${links};`;
const factory = (body) => `import { yadda } from 'ember-cli-yadda/test-support';
  const { English } = yadda.localisation; export default function () { ${body} }`;
const USES = ['Given 2 apples', 'When I eat', 'When I drink'];

test("chained steps match by Yadda's rules, through other files and helper functions", () => {
  const findings = findingsIn({
    ...SHARED,
    [OWN]: chain(".then('I am full', () => {})\n.then('I am unused', () => {})"),
    [FEATURE]: scenario(...USES, 'Then I am full, and more', 'Given two apples'),
  });
  assert.deepEqual(
    findings.map(({ rule, place }) => [rule, place.line]),
    [
      ['undefined-step', 7],
      ['unused-definition', 3],
    ],
  );
  assert.match(
    findings[0].message,
    /chained steps:\n {2}Given <count> apples\n[^]*\.given\("two apples\$"/,
  );
});

test('a shared step is used if any feature uses it', () => {
  const found = summaryOf({
    ...SHARED,
    [OWN]: chain(''),
    'tests/acceptance/steps/b-steps.js': chain(''),
    [FEATURE]: scenario(USES[0]),
    'tests/acceptance/b.feature': scenario(USES[1], USES[2]),
  });
  assert.deepEqual(found, []);
});

test('what Yadda refuses is an error', () => {
  const [{ rule, message }] = findingsIn({
    ...SHARED,
    [OWN]: chain(".when('I eat', () => {})"),
    [FEATURE]: scenario(...USES),
  });
  assert.deepEqual([rule, /Duplicate macro/.test(message)], ['broken-definition', true]);
});

test('a factory that returns nothing is an error', () => {
  const findings = findingsIn({
    [OWN]: factory("English.library().given('x', () => {});"),
    [FEATURE]: scenario('Given x'),
  });
  assert.match(
    findings.find(({ rule }) => rule === 'broken-definition').message,
    /returns undefined/,
  );
});

test('between libraries, the step before breaks a tie, within its scenario', () => {
  const found = summaryOf({
    [OWN]: factory(
      "return [English.library().given('a', () => {}).given('t(.)e', () => {}), English.library().given('t(i)e', () => {})];",
    ),
    [FEATURE]: `${scenario('Given a', 'Given tie')}Scenario: Alone\nGiven tie`,
  });
  assert.deepEqual(found, ['ambiguous-step a.feature:6']);
});

test("composed hashes use the library's terms, and labels are checked in both", () => {
  const found = summaryOf({
    'tests/acceptance/steps/steps.js': `import { composeSteps, setupDictionary } from '@ember-yadda/core';
      import steps from '@ember-yadda/steps'; import yadda from 'yadda';
      const dictionary = setupDictionary(new yadda.Dictionary()).define('size', '(big|small)');
      export default composeSteps(() => yadda.localisation.English.library(dictionary), steps, { 'Given a $size hat'() {} });`,
    [OWN]: chain(".then('$size $opinionatedElement is gone', () => {})"),
    'app/a.hbs': '<a data-test-link>',
    [FEATURE]: scenario(
      'Given a big hat',
      'Given a red hat',
      'When I click the Lnik',
      'Then big Link is gone',
      'Then big Lnik is gone',
    ),
  });
  assert.deepEqual(found, [
    'undefined-step a.feature:4',
    'unknown-label a.feature:5',
    'unknown-label a.feature:7',
  ]);
});

test("the default localisation is the app's language", () => {
  const found = summaryOf({
    ...SHARED,
    'package.json': '{ "ember-yadda": { "language": "German" } }',
    [OWN]: chain(''),
    [FEATURE]: 'Funktionalität: F\nSzenario: S\nAngenommen 2 apples\nWenn I eat\nWenn I drink',
  });
  assert.deepEqual(found, []);
});

for (const [name, body] of Object.entries({
  'a library handed to unknown code':
    'const library = English.library(); window.add(library); return library;',
  'an unknown pattern': 'return English.library().given(window.pattern, () => {});',
  'an unknown dictionary': 'return English.library(window.terms);',
  'an unknown library among others': 'return [English.library(), window.library];',
})) {
  test(`${name} causes no error`, () => {
    assert.deepEqual(summaryOf({ [OWN]: factory(body), [FEATURE]: scenario('Given x') }), [
      'unverified-step a.feature:3',
      'not-analysed a-steps.js:2',
    ]);
  });
}

test('yadda-annotations.js may skip a scenario with an annotation of its own', () => {
  const found = summaryOf({
    ...SHARED,
    'tests/helpers/yadda-annotations.js':
      'export const runScenario = (_, { skipp, ignore }) => (skipp || ignore) && (() => {});',
    [OWN]: chain(''),
    [FEATURE]: `${scenario(...USES)}@skipp\nScenario: A\nGiven x\n@setupTest\nScenario: B\nGiven x\n@ignore\nScenario: C\nGiven x\n@todo\nScenario: D\nGiven x`,
  });
  assert.deepEqual(found, [
    'unverified-step a.feature:8',
    'undefined-step a.feature:11',
    'unverified-step a.feature:17',
  ]);
});

test("another tool's .spec file is left alone", () => {
  const found = summaryOf({
    ...SHARED,
    [OWN]: chain(''),
    'tests/acceptance/a.spec': scenario(...USES, 'Given x'),
    'tests/rpm.spec': 'Name: blog\n"""',
  });
  assert.deepEqual(found, ['undefined-step a.spec:6']);
});

test('`steps` shows a chained step with its comment and arguments', () => {
  const app = sampleApp({ ...SHARED, [OWN]: chain(''), [FEATURE]: scenario(...USES) });
  assert.equal(
    app.run('steps', 'Given 3 apples').stdout,
    'Given <count> apples\n  Fills the basket.\n  Defined: tests/acceptance/steps/steps.js:7:16\n  Key:     Given $count apples\n  Group 1: 3\n',
  );
});
