// tests/helpers/yadda-annotations.js, with a framework that only takes notes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Yadda from 'yadda';
import yadda from '../../../src/browser/-private/yadda.ts';
import { withStandIns } from '../../../src/node/legacy/stand-ins.ts';
import { defineLegacyFeature } from '../../../src/browser/legacy/define-legacy-feature.ts';
import { PlainPage } from '../../../src/browser/page/modes/plain.ts';
import { DEFAULT_OPTIONS } from '../../../src/shared/model/options.ts';
import { readFeature } from '../../../src/node/read/read-feature.ts';
import { toFeature } from '../../../src/node/read/to-feature.ts';
import { TagFilter } from '../../../src/browser/register/tag-filter.ts';

const SOURCE = `@Suite = Shop front
Feature: Basket
  Of apples

  @Slow
  Scenario: [n] apples
    Given [n] apples
    ---
    a block
    ---

    Where:
      n
      1
      2

  Scenario: Pears
    Given some pears
`;

const host = (context) => ({ context, log() {}, divert: () => () => {} });
const anyStep =
  (step = () => {}) =>
  () =>
    yadda.localisation.English.library().given('.', step);

function define(exports, { steps = anyStep(), filter, source = SOURCE } = {}) {
  const [tests, outcomes] = [[], []];
  const framework = {
    defineModule({ name, tests: planned, defineTests }) {
      tests.push(...planned);
      defineTests?.(`hooks of ${name}`, (test) => tests.push(test));
    },
    runInCurrentTest: async (context, run) => void outcomes.push(await run(host(context))),
  };
  const files = {
    steps: { path: 'tests/unit/steps/a-steps.js', exports: { default: steps } },
    legacyAnnotations: { path: 'tests/helpers/yadda-annotations.js', exports },
  };
  const feature = toFeature(readFeature(source, 'tests/unit/a.feature', { dialect: 'yadda' }));
  const app = { files, options: DEFAULT_OPTIONS, ci: true };
  const ember = { createPage: (_isRealistic, settings) => new PlainPage(settings) };
  defineLegacyFeature({ feature, app, ember }, framework, filter && new TagFilter(filter));
  return { tests, outcomes };
}

test("it sees a feature as Yadda's parser gives it", () => {
  let seen;
  const { tests } = define({ runFeature: () => (feature) => (seen = feature) });
  assert.deepEqual(
    seen,
    JSON.parse(JSON.stringify(new Yadda.parsers.FeatureParser().parse(SOURCE))),
  );
  assert.deepEqual(tests, []);
});

test('its exports are called in order, for the scenarios that the tags select', () => {
  const calls = [];
  const noting =
    (name, returned) =>
    (...args) => (calls.push([name, ...args]), returned);
  const { tests } = define(
    {
      runFeature: noting('runFeature', 'not a function'),
      setupFeature: noting('setupFeature', noting('hooks')),
      setupScenario: noting('setupScenario', noting('hooks')),
      runScenario: noting('runScenario'),
    },
    { filter: 'not @slow' },
  );
  const suite = { suite: 'Shop front' };
  assert.deepEqual(calls, [
    ['runFeature', suite],
    ['setupFeature', suite],
    ['hooks', 'hooks of Feature: Basket'],
    ['setupScenario', suite, {}],
    ['hooks', 'hooks of Scenario: Pears'],
    ['runScenario', suite, {}],
  ]);
  assert.deepEqual(
    tests.map(({ name }) => name),
    ['Scenario: Pears'],
  );
});

test('what it throws fails one test, with the place', () => {
  const runScenario = (_feature, { slow }) => assert.ok(slow, 'Too quick');
  const { tests } = define({ runScenario });
  assert.equal(tests.length, 3);
  assert.match(tests[2].run().failures[0].message, /a\.feature:17\n\n {2}Too quick/);
});

test('built-in annotations leave a legacy feature alone', async () => {
  const source = '@only\n@skip\n@fail\n@retry=x\n@url\n@timeout=1s\nScenario: S\nGiven a';
  const [only] = define({}, { source }).tests;
  assert.equal(only.only, false);
  assert.deepEqual(await only.run(host({})), { failures: [] });
});

test("the suite's own properties of `this` survive ours", async () => {
  const context = { log: [] };
  const steps = anyStep(function () {
    this.log.push('step');
  });
  await define({}, { steps }).tests[0].run(host(context));
  assert.deepEqual(context.log, ['step']);
});

test('a custom runScenario that adds steps keeps the lines of the others', async () => {
  let run;
  const runScenario =
    () =>
    (scenario, _feature, { createInstance }, _file, steps) => {
      const texts = ['Given a start', ...scenario.steps];
      run = (done) => createInstance().requires(steps.default()).run(texts, { shop: 'Ours' }, done);
    };
  const steps = anyStep(function () {
    assert.match(this.step, /start/, this.shop);
  });
  const { tests, outcomes } = define({ runScenario }, { steps });
  await new Promise(run);
  assert.deepEqual(tests, []);
  assert.match(outcomes[0].failures[0].message, /^Given some pears\n.*a\.feature:18\n\n {2}Ours/);
});

test('the classic build redirects imports, and no other text', () => {
  const code = (name) =>
    `import {\n  A,\n} from "${name}";\nexport * from '${name}';\nimport b from 'yadda/lib';\nexport const c = 'yadda'; // from 'yadda'`;
  assert.equal(withStandIns(code('yadda'), { yadda: 'ours' }), code('ours'));
});
