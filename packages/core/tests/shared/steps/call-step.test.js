import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { assertFails, assertPasses, runSteps, throwing } from '../../support/run-feature.js';

const runWith = (step, settings) =>
  runSteps('Given a\nThen b', { steps: { 'Given a': step, 'Then b'() {} }, ...settings });

test('"pending" fails a step or a hook, and is not tried again', async () => {
  let calls = 0;
  const pending = async () => (calls++, 'pending');
  assertFails(await runWith(pending, { tags: '@retry=2' }), 'a.feature:4', 'returned "pending"');
  assert.equal(calls, 1);
  for (const kind of ['before', 'beforeEach', 'afterStep', 'afterEach']) {
    const annotations = { '*': (hooks) => hooks[kind](pending) };
    assertFails(await runWith(() => {}, { annotations }), `${kind} hook`, 'returned "pending"');
  }
});

test('"skipped" skips the scenario', async () => {
  const steps = { 'Given a': () => 'skipped', 'Then b': throwing('Reached') };
  const { status, skipReason } = await runSteps('Given a\nThen b', { steps });
  assert.deepEqual([status, skipReason], ['skipped', 'returned "skipped"']);
});

describe('a spare parameter', () => {
  for (const step of [
    (next) => next(),
    (n) => void setTimeout(() => n(new Error('Late')), 5),
    function (done) {
      setTimeout(done, 5);
    },
    async (callback) => void Promise.resolve().then(callback, callback),
  ]) {
    test(`is refused as a callback: ${step}`, async () =>
      assertFails(await runWith(step), 'A step that is defined in an object gets no callback'));
  }

  for (const step of [
    (table) => table?.raw(),
    (next) => (next ? String(next) : 0),
    (then) => then && then(),
    // As a minifier writes an unused one.
    new Function('return e=>new Promise(e=>setTimeout(e))')(),
    new Function('return function(e){return new Promise((e,t)=>e())}')(),
    (name) => String(name).concat(name),
  ]) {
    test(`may be optional: ${step}`, async () => assertPasses(await runWith(step)));
  }
});
