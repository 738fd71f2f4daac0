import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  assertFails,
  assertPasses,
  runFeature,
  runSteps,
  throwing,
} from '../../support/run-feature.js';

const steps = { 'Given a'() {}, 'Given a failure': throwing('Step broke') };

function tracing(calls, name) {
  return (hooks) => {
    for (const [kind, add] of Object.entries(hooks)) add(() => calls.push(`${kind} ${name}`));
  };
}

test('hooks run in order, and after-hooks and teardowns last first', async () => {
  const calls = [];
  await runFeature('Feature: F\nScenario: 1\nGiven a\nScenario: 2\nGiven a', {
    annotations: { '*': tracing(calls, 'own'), setupApplicationTest: tracing(calls, 'set-up') },
    steps: {
      'Given a'() {
        this.teardown(() => calls.push('undo 1'));
        this.teardown(() => calls.push('undo 2'));
      },
    },
  });
  const scenario =
    'beforeEach set-up,beforeEach own,beforeStep set-up,beforeStep own,afterStep own,afterStep set-up,undo 2,undo 1,afterEach own,afterEach set-up';
  assert.equal(
    calls.join(),
    `before set-up,before own,${scenario},${scenario},after own,after set-up`,
  );
});

describe('entries', () => {
  async function valuesGiven(key, source) {
    const values = [];
    await runFeature(source, {
      steps,
      annotations: { [key]: (hooks, value) => hooks.beforeEach(() => values.push(value)) },
    });
    return values;
  }
  const scenarios = (...tags) =>
    tags.map((tag, at) => `${tag}\nScenario: ${at}\nGiven a\n`).join('');

  test('by name, in any letter case, with JSON parsed', async () => {
    const source = `Feature: F\n${scenarios('@LOCALE=de', '@locale', '', '@locale={"a":[1]}', '@locale=1\n# Both count.\n@locale=2')}`;
    assert.deepEqual(await valuesGiven('Locale', source), ['de', true, { a: [1] }, 1, 2]);
  });

  test('the nearest value replaces inherited ones', async () => {
    const source = `@locale=en\nFeature: F\n${scenarios('', '@locale=fr')}@locale=de\nRule: R\n${scenarios('@other', '@locale=it')}`;
    assert.deepEqual(await valuesGiven('locale', source), ['en', 'fr', 'de', 'it']);
  });

  test('by tag expression', async () => {
    const source = `@slow\nFeature: F\n${scenarios('', '@Offline')}`;
    assert.deepEqual(await valuesGiven('@slow and not @offline', source), [true]);
  });

  for (const [annotations, text] of [
    [{ '@a and'() {} }, 'could not be parsed'],
    [{ 'not slow'() {} }, '"slow" must be written @slow'],
    [{ other: 1 }, 'It must be a function'],
    [{ async '*'() {} }, 'must not be async'],
    [{ '*': (hooks) => hooks.beforeEach() }, 'hooks.beforeEach() needs a function'],
  ]) {
    test(text, async () =>
      assertFails(await runSteps('Given a', { steps, annotations }), 'a.feature:3', text),
    );
  }
});

test('step hooks get the step and its result', async () => {
  const seen = [];
  const annotations = {
    '*': (hooks) =>
      hooks.afterStep((step, { status, error }) => seen.push([step, status, error?.message])),
  };
  await runSteps('Given a\nAnd a failure\nAnd a', { steps, annotations });
  assert.deepEqual(seen, [
    [{ keyword: 'Given', text: 'a', line: 4, definition: 'Given a' }, 'passed', undefined],
    [
      { keyword: 'And', text: 'a failure', line: 5, definition: 'Given a failure' },
      'failed',
      'Step broke',
    ],
  ]);
});

test('what `before` puts on `this` reaches every scenario and `after`', async () => {
  let inAfter;
  const results = await runFeature('Feature: F\nScenario: 1\nGiven a\nScenario: 2\nGiven a', {
    steps: {
      'Given a'() {
        assert.equal(this.shared, 1);
        this.shared = 2;
      },
    },
    annotations: {
      '*'(hooks) {
        hooks.before(function () {
          this.shared = 1;
        });
        hooks.after(function () {
          inAfter = this.shared;
        });
      },
    },
  });
  results.forEach(assertPasses);
  assert.equal(inAfter, 1);
});

describe('hooks that throw', () => {
  for (const kind of ['before', 'beforeEach', 'beforeStep']) {
    test(`${kind} fails every scenario, runs no step, and after-hooks still run`, async () => {
      let cleaned = 0;
      const results = await runFeature(
        'Feature: F\nScenario: 1\nGiven a failure\nScenario: 2\nGiven a failure',
        {
          steps,
          annotations: {
            '*'(hooks) {
              hooks[kind](throwing('Hook broke'));
              hooks.afterEach(() => cleaned++);
            },
          },
        },
      );
      for (const result of results) {
        assertFails(result, `${kind} hook of "*"`, 'Hook broke');
        assert.equal(result.failures.length, 1);
      }
      assert.equal(cleaned, 2);
    });
  }

  for (const kind of ['afterStep', 'afterEach']) {
    test(`${kind} does not hide the step's failure, nor stop the other hooks`, async () => {
      const annotations = {
        '*'(hooks) {
          hooks[kind](throwing('Second'));
          hooks[kind](throwing('First'));
        },
      };
      const { failures } = await runSteps('Given a failure', { steps, annotations });
      assert.deepEqual(
        failures.map(({ cause }) => cause.message),
        ['Step broke', 'First', 'Second'],
      );
    });
  }

  test('after fails the feature', async () => {
    const annotations = { '*': (hooks) => hooks.after(throwing('Late')) };
    const { afterFailures } = await runFeature('Feature: F\nScenario: S\nGiven a', {
      steps,
      annotations,
    });
    assert.match(
      afterFailures[0].message,
      /after hook of "\*"\n {2}tests\/acceptance\/a.feature:1\n\n {2}Late/,
    );
  });
});

test('a `before` hook that skips skips every scenario that needs it', async () => {
  const results = await runFeature('Feature: F\nScenario: 1\nGiven a\nScenario: 2\nGiven a', {
    steps,
    annotations: {
      '*': (hooks) =>
        hooks.before(function () {
          this.skip('no camera');
        }),
    },
  });
  assert.deepEqual(
    results.map(({ skipReason }) => skipReason),
    ['no camera', 'no camera'],
  );
});
