import assert from 'node:assert/strict';
import { test } from 'node:test';
import { currentPage, isRealistic } from '../../../src/browser/helpers/kit.ts';
import { assertFails, assertPasses, runFeature, runSteps } from '../../support/run-feature.js';

test('the annotation decides over the option, and the nearest one wins', async () => {
  const seen = [];
  const steps = { 'Given a': () => seen.push(isRealistic()) };
  const feature =
    '@realistic\nFeature: F\nScenario: A\nGiven a\n@realistic=false\nRule: R\nScenario: B\nGiven a\n@realistic\nScenario: C\nGiven a';
  await runFeature(feature, { steps });
  await runSteps('Given a', { steps });
  await runSteps('Given a', { steps, options: { realistic: true } });
  await runSteps('Given a', { steps, tags: '@realistic', annotations: { realistic() {} } });
  assert.deepEqual(seen, [true, false, true, false, true, false]);
  assertFails(await runSteps('Given a', { steps, tags: '@realistic=no' }), '@realistic=false');
});

test('this.eventually gives the result, or the last failure', async () => {
  let tries = 0;
  const steps = {
    async 'Then it comes'() {
      assert.equal(await this.eventually(() => (++tries < 3 ? assert.fail() : 'here')), 'here');
    },
    async 'Then it never comes'() {
      await this.eventually(() => Promise.reject(new Error('Still missing')));
    },
  };
  assertPasses(await runSteps('Then it comes', { steps }));
  assertFails(
    await runSteps('Then it never comes', { steps, options: { waitTimeout: 20 } }),
    'Still missing',
  );
});

test('this.eventually ends with its step, and at a skip', async () => {
  let tries = 0;
  const steps = {
    async 'Then it never comes'() {
      await this.eventually(() => assert.fail(`Try ${++tries}`));
    },
    async 'Then it skips'() {
      await this.eventually(() => this.skip(`Try ${++tries}`));
    },
  };
  const options = { waitTimeout: 600_000 };
  assert.equal((await runSteps('Then it skips', { steps, options })).skipReason, 'Try 1');
  assert.equal(tries, 1);
  assertFails(
    await runSteps('Then it never comes', { steps, options, tags: '@timeout=30' }),
    'Not finished',
  );
  const atEnd = tries;
  await new Promise((resolve) => setTimeout(resolve, 120));
  assert.equal(tries, atEnd);
});

test('an assertion that fails elsewhere between two tries of this.eventually is not dropped', async () => {
  let [fail, tries] = [undefined, 0];
  const steps = {
    async 'Then it comes'() {
      await this.eventually(() => {
        if (++tries > 1) return;
        setTimeout(() => fail(new Error('A handler has failed'), true));
        throw new Error('Not yet');
      });
    },
  };
  const divert = (runner) => (({ fail } = runner), () => {});
  assertFails(await runSteps('Then it comes', { steps, divert }), 'A handler has failed');
});

test('a step that runs out of time says what it has waited for', async () => {
  const steps = { 'When I wait': () => currentPage().waitFor('the kettle', () => false) };
  assertFails(
    await runSteps('When I wait', { steps, tags: '@timeout=200' }),
    'What it has waited for:\n    the kettle',
  );
});
