// QUnit finds a module's last test by counting, and always runs the `after` hooks of the last module.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInQUnit } from '../../support/run-in-qunit.js';

const scenario = (title, tag = '') => `${tag}\nScenario: ${title}\nGiven ${title}\n`;

async function callsOf(scenarios, { tag, prepare } = {}) {
  const calls = [];
  const sources = [`@traced\nFeature: A\n${scenarios}`, `Feature: B\n${scenario('next', tag)}`];
  await runInQUnit(sources, {
    prepare,
    steps: {
      'Given $word'(word) {
        calls.push(word);
        if (word === 'skip') this.skip();
      },
    },
    annotations: { traced: (hooks) => hooks.after(() => calls.push('after')) },
  });
  return calls.join(' ');
}

test('they run when a scenario has skipped itself', async () => {
  const scenarios = scenario('skip') + scenario('one') + scenario('two');
  assert.equal(await callsOf(scenarios), 'skip one two after next');
});

test('they run when a filter leaves out a scenario', async () => {
  const prepare = (qunit) => (qunit.config.filter = '!two');
  const scenarios = scenario('one') + scenario('two') + scenario('three');
  assert.equal(await callsOf(scenarios, { prepare }), 'one three after next');
});

test('they run when @only leaves out a scenario', async () => {
  const scenarios = scenario('one') + scenario('two', '@only');
  assert.equal(await callsOf(scenarios, { tag: '@only' }), 'two after next');
});
