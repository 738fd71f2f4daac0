// Runs a feature through the real reader and runner, with no browser and no Ember.
import assert from 'node:assert/strict';
import { definitionsIn } from '../../src/node/generate/steps-file.ts';
import { DEFAULT_OPTIONS } from '../../src/shared/model/options.ts';
import { readFeature } from '../../src/node/read/read-feature.ts';
import { toFeature } from '../../src/node/read/to-feature.ts';
import { planFeature } from '../../src/browser/register/plan-feature.ts';
import { PlainPage } from '../../src/browser/page/modes/plain.ts';
import { FeatureRun } from '../../src/browser/run/feature-run.ts';
import { gherkinSteps } from '../../src/shared/steps/gherkin-steps.ts';

const file = (name, value) =>
  value && { path: `tests/yadda/${name}.js`, exports: { default: value } };
const noSetUp = () => {};

export function planOf(
  source,
  { steps = {}, dictionary, annotations, options, ci = false, page } = {},
) {
  const reading = readFeature(source, 'tests/acceptance/a.feature');
  assert.deepEqual(reading.errors, []);
  const files = {
    steps: file('steps', steps),
    dictionary: file('dictionary', dictionary),
    annotations: file('annotations', annotations),
  };
  const setUps = { setupApplicationTest: noSetUp, setupRenderingTest: noSetUp, setupTest: noSetUp };
  const app = { files, ci, options: { ...DEFAULT_OPTIONS, ...options } };
  // A realistic page needs a browser.
  const createPage = (isRealistic, settings) =>
    Object.assign(new PlainPage(settings), { isRealistic }, page);
  return planFeature(new FeatureRun(toFeature(reading), app, { setUps, createPage }));
}

/** One `{ name, status, message, failures, log, skipReason }` for each test. */
export async function runFeature(source, settings) {
  const plan = planOf(source, settings);
  const hostWith = (log) => ({
    context: {},
    log: (line) => log.push(line),
    divert: settings?.divert ?? (() => () => {}),
  });
  const results = [];
  for (const test of plan.tests) {
    const log = [];
    const { failures, skipReason } = test.skipped
      ? { failures: [], skipReason: '' }
      : await test.run(hostWith(log));
    const status = failures.length > 0 ? 'failed' : skipReason === undefined ? 'passed' : 'skipped';
    const message = failures.map((failure) => failure.message).join('\n\n');
    results.push({ name: test.name, status, message, failures, log, skipReason });
  }
  return Object.assign(results, { afterFailures: await plan.finish(hostWith([])) });
}

/** One scenario, whose tags are on line 2 and whose steps start on line 4. */
export async function runSteps(lines, { tags = '', ...settings } = {}) {
  const [result] = await runFeature(`Feature: F\n${tags}\nScenario: S\n${lines}\n`, settings);
  return result;
}

/** The arguments that a step gives to the definition with that key. */
export async function argumentsOf(key, step, settings) {
  let received;
  const result = await runSteps(step, {
    ...settings,
    steps: { [key]: (...args) => (received = args) },
  });
  assert.equal(result.status, 'passed', result.message);
  return received;
}

export function stepsFile(source) {
  const definitions = definitionsIn(readFeature(source, 'tests/yadda/own.steps'));
  return gherkinSteps(definitions.map(({ key, body }) => [key, body]));
}

export function assertFails({ status, message }, ...texts) {
  assert.equal(status, 'failed');
  for (const text of texts) assert.ok(message.includes(text), `No "${text}" in:\n${message}`);
}

export function assertPasses({ status, message }) {
  assert.equal(status, 'passed', message);
}

export const throwing = (message) => () => {
  throw new Error(message);
};
