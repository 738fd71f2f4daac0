import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { defineQUnitModule } from '../../../src/browser/register/qunit/define-module.ts';
import { OnlyFeatures } from '../../../src/browser/register/qunit/only-features.ts';
import { planOf } from '../../support/run-feature.js';

for (const name of ['qunit', 'qunit-2.20']) {
  test(`${name} runs no plain test, wherever it is defined`, async () => {
    const qunit = createRequire(import.meta.url)(name);
    const features = new OnlyFeatures(qunit);
    const plain = () => qunit.module('Plain', () => qunit.test('fails', (one) => one.ok(false)));
    const plan = planOf('Feature: F\nScenario: S\nGiven a', { steps: { 'Given a'() {} } });
    plain();
    features.noting(defineQUnitModule)(qunit, plan);
    plain();
    qunit.begin(() => void features.dropOthers());
    const { testCounts } = await new Promise((resolve) => {
      qunit.on('runEnd', resolve);
      qunit.start();
    });
    assert.deepEqual([testCounts.total, testCounts.passed], [1, 1]);
  });
}
