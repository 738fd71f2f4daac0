// `ember-yadda try` on every kind of build.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { assertHas, assertRun } from '../../support/cli-app.mjs';
import { conversation } from '../../support/live-app.mjs';

const FEATURE = 'tests/acceptance/tried.feature';
const PAGE = '<label>Tea <input /></label>';
const STEP = `'Then the shift should be $string'(shift) {
  if (this.shift !== shift) throw new Error('The shift is ' + this.shift);
},`;
const ANNOTATION =
  'shift: (hooks, shift) => hooks.beforeEach(function () { this.shift = shift; }),';

export async function assertTryAndSave(app, t, ...stepsWithMocks) {
  const existing = (stem, ends) => ends.map((end) => `${stem}.${end}`).find(app.exists);
  const template = existing('app/templates/application', ['gts', 'gjs', 'hbs']);
  app.write(template, template.endsWith('hbs') ? PAGE : `<template>${PAGE}</template>`);
  const addTo = (stem, entry) => {
    const path = existing(stem, ['ts', 'js']) ?? `${stem}.js`;
    const code = app.exists(path) ? app.read(path) : 'export default {};';
    app.write(
      path,
      code.replace(/export default (?:\w+\()?\{/, (start) => start + entry),
    );
  };
  // Beside what `ember install` has put there for the app's mock server.
  addTo('tests/yadda/steps', STEP);
  addTo('tests/yadda/annotations', ANNOTATION);
  app.write(
    FEATURE,
    '@shift=late\nFeature: Tried\n  Background:\n    When I visit "/"\n  Scenario: Empty\n    Then "Tea" should have value ""\n',
  );

  const child = app.start('ember-yadda', ['try', '--json', FEATURE]);
  t.after(() => child.kill());
  const say = conversation(child);
  for (const [entry, status] of [
    ...stepsWithMocks.map((step) => [step, 'passed']),
    ['Then the shift should be "early"', 'failed'],
    ['Then the shift should be "late"', 'passed'],
    ['When I fill in "Tea" with "Assam"', 'passed'],
    [':undo', 'passed'],
    ['Then "Tea" should have value "Assam"', 'failed'],
    ['When I fill in "Tea" with "Sencha"', 'passed'],
    ['Then "Tea" should have value "Sencha"', 'passed'],
    [`:save ${FEATURE} Typed`, 'passed'],
  ])
    assert.equal((await say(entry)).status, status, child.output);
  assertHas((await say(':page')).outline, 'the "Tea" field');
  child.stdin.end();
  assert.deepEqual(await once(child, 'close'), [1, null]);
  assertRun(await app.run('ember-yadda', ['test', FEATURE]), 0, '2 scenarios (2 passed)');
}
