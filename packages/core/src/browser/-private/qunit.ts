// The entry of generated modules under QUnit.
import { setupApplicationTest, setupRenderingTest, setupTest } from 'ember-qunit';
import QUnit from 'qunit';
import { defineQUnitModule, runInQUnitTest } from '../register/qunit/define-module.ts';
import { extendQUnitPage } from '../register/qunit/toolbar.ts';
import { createRegistrar, tagFilter } from '../register/registrar.ts';

if (tagFilter) {
  // Other tests have no tags, and whoever filters by tag does not want them.
  const config = QUnit.config as { testFilter?: (test: { module: string }) => boolean };
  const { testFilter } = config;
  config.testFilter = (test) => test.module.startsWith('Feature: ') && (testFilter?.(test) ?? true);
}

// QUnit draws its toolbar in a callback of its own, which need not come before ours.
let extended = false;
QUnit.moduleStart(() => {
  if (!extended) extendQUnitPage();
  extended = true;
});

export const { defineFeature, defineUnreadableFeature } = createRegistrar({
  setUps: { setupApplicationTest, setupRenderingTest, setupTest },
  defineModule: (plan) => defineQUnitModule(QUnit, plan),
  runInCurrentTest: (context, run) => runInQUnitTest(QUnit, context, run),
  whenLoaded: (callback) => QUnit.begin(callback),
});
