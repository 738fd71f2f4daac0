import { test } from 'node:test';
import { assertFails, assertPasses, stepsFile } from '../../support/run-feature.js';
import { runInQUnit } from '../../support/run-in-qunit.js';

function failLater(assert) {
  const done = assert.async();
  setTimeout(() => {
    assert.true(false, 'Failed later');
    done();
  }, 20);
}

async function run(step, { tags = '', steps, ...settings }) {
  const source = `Feature: F\n${tags}\nScenario: S\n${step}`;
  const [result] = await runInQUnit([source], { steps: { 'Given a'() {}, ...steps }, ...settings });
  return result;
}

test('assert.async() holds up a step that a Gherkin step runs', async () => {
  const steps = {
    ...stepsFile('Scenario: Given outer\n  Then inner'),
    'Then inner'() {
      failLater(this.assert);
    },
  };
  assertFails(await run('Given outer', { steps }), 'own.steps:2', 'Failed later');
});

for (const kind of ['before', 'beforeEach', 'afterEach', 'after']) {
  test(`assert.async() holds up a hook: ${kind}`, async () => {
    const annotations = { '*': (hooks) => hooks[kind](failLater) };
    assertFails(await run('Given a', { annotations }), `${kind} hook of "*"`, 'Failed later');
  });
}

test("assert.async() is QUnit's again in its own hooks", async () => {
  const prepare = (qunit) => qunit.hooks.afterEach(failLater);
  assertFails(await run('Given a', { prepare }), 'Failed later');
});

test('what a failed step never releases does not hold up the next attempt', async () => {
  let attempts = 0;
  const steps = {
    'Given flaky'() {
      if (attempts++ > 0) return;
      this.assert.async();
      throw new Error('Once');
    },
  };
  assertPasses(await run('Given flaky', { steps, tags: '@retry=1 @timeout=500' }));
});
