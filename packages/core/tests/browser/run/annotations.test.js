import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { explainMistypedAnnotation } from '../../../src/shared/annotations/mistyped-annotation.ts';
import {
  assertFails,
  assertPasses,
  planOf,
  runFeature,
  runSteps,
  throwing,
} from '../../support/run-feature.js';

const steps = {
  'Given a'() {},
  'Given a failure': throwing('Step broke'),
  'Given $text runs'(text) {
    return this.run(text);
  },
};

for (const tags of ['@skip', '@IGNORE', '@pending', '@todo=soon', '@manual']) {
  test(`${tags} skips, with the reason, and its steps need not exist`, async () => {
    const { status, name } = await runSteps('Given no such step', { tags });
    assert.deepEqual([status, name], ['skipped', `Scenario: S (${tags})`]);
  });
}

test('a scenario without steps and a feature without scenarios are skipped', async () => {
  assert.equal((await runSteps('')).status, 'skipped');
  assert.equal((await runFeature('Feature: F'))[0].status, 'skipped');
  assert.equal((await runFeature(''))[0].status, 'skipped');
});

test('@only focuses, and is an error in CI', async () => {
  const source = 'Feature: F\n@only\nScenario: 1\nGiven a\nScenario: 2\nGiven a';
  const focus = (ci) => planOf(source, { ci }).tests.map(({ only }) => only);
  assert.deepEqual(
    [focus(false), focus(true)],
    [
      [true, false],
      [false, false],
    ],
  );
  const [focused, other] = await runFeature(source, { steps, ci: true });
  assertFails(focused, '@only\n  tests/acceptance/a.feature:2', 'in CI');
  assertPasses(other);
});

describe('an expected failure', () => {
  test('passes when a step fails, and says so', async () => {
    const result = await runSteps('Given a failure', { steps, tags: '@bug=7' });
    assertPasses(result);
    assert.match(result.log[0], /Failed as @bug=7 expects: [^]*Step broke/);
  });

  test('fails when it passes, whatever the retries', async () => {
    const result = await runSteps('Given a', { steps, tags: '@fail @retry=2' });
    assertFails(result, 'The scenario passed, but @fail says that it is expected to fail');
    assert.deepEqual(result.log, ['Given a']);
  });

  test('does not excuse an undefined step or a broken hook', async () => {
    assertFails(await runSteps('Given no such step', { steps, tags: '@fail' }), 'Undefined step');
    assertFails(
      await runSteps('Given no such step runs', { steps, tags: '@fail' }),
      'Undefined step',
    );
    for (const kind of ['beforeEach', 'beforeStep', 'afterStep', 'afterEach']) {
      const annotations = { '*': (hooks) => hooks[kind](throwing('Hook broke')) };
      assertFails(await runSteps('Given a', { steps, annotations, tags: '@fail' }), 'Hook broke');
    }
  });
});

describe('@retry', () => {
  function failingTimes(times, contexts = []) {
    return {
      'Given a'() {
        assert.ok(contexts.push(this) > times, 'Not yet');
      },
    };
  }

  test('tries afresh, and reports a late pass as flaky', async (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const contexts = [];
    const result = await runSteps('Given a', {
      steps: failingTimes(2, contexts),
      tags: '@retry=2',
    });
    assertPasses(result);
    assert.equal(new Set(contexts.map(({ ctx }) => ctx)).size, 3);
    assert.equal(result.log.at(-1), 'Flaky: passed on attempt 3.');
    assert.equal(warn.mock.callCount(), 1);
  });

  test('gives up', async () =>
    assertFails(
      await runSteps('Given a', { steps: failingTimes(2), tags: '@retry=1' }),
      'Not yet',
    ));
});

test('@url visits first, and a failed visit is named', async () => {
  const page = { visit: async (url) => assert.equal(url, '/posts?a=1') };
  assertPasses(await runSteps('Given a', { steps, page, tags: '@url=/posts?a=1' }));
  assertFails(await runSteps('Given a', { steps, page, tags: '@url=/other' }), '@url=/other\n');
});

for (const tags of ['@timeout=soon', '@timeout=0', '@retry', '@url']) {
  test(`${tags} is refused`, async () =>
    assertFails(
      await runSteps('Given a', { steps, tags }),
      `${tags}\n  tests/acceptance/a.feature:2`,
      'This needs',
    ));
}

test('only an unknown annotation one typo from a known one gets a warning', () => {
  const keys = ['locale', '@slow and @slot', '*'];
  assert.match(explainMistypedAnnotation('skpi', keys), /Did you mean @skip\?/);
  assert.match(explainMistypedAnnotation('locales', keys), /Did you mean @locale\?/);
  for (const name of ['SKIP', 'slot', 'smoke', 'x'])
    assert.equal(explainMistypedAnnotation(name, keys), undefined);
});
