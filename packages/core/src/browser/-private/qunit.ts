// The entry of generated modules under QUnit.
import { setupApplicationTest, setupRenderingTest, setupTest } from 'ember-qunit';
import { defineQUnitModule, runInQUnitTest } from '../register/qunit/define-module.ts';
import { extendQUnitPage } from '../register/qunit/toolbar.ts';
import { OnlyFeatures } from '../register/qunit/only-features.ts';
import { createRegistrar, tagFilter, type Registrar } from '../register/registrar.ts';
import { FILTER_TEST } from '../register/tag-filter.ts';

// An import could load a second copy: ember-auto-import 2.6 gives the app's bundle one of its own.
const { QUnit } = globalThis as unknown as { QUnit: QUnit };

// QUnit draws its toolbar in a callback of its own, which need not come before ours.
let extended = false;
QUnit.moduleStart(() => {
  if (!extended) extendQUnitPage();
  extended = true;
});

const features = tagFilter && new OnlyFeatures(QUnit);
const noting: OnlyFeatures['noting'] = (define) => features?.noting(define) ?? define;

const registrar = createRegistrar({
  setUps: { setupApplicationTest, setupRenderingTest, setupTest },
  defineModule: noting((plan) => defineQUnitModule(QUnit, plan)),
  runInCurrentTest: (context, run) => runInQUnitTest(QUnit, context, run),
  whenLoaded: (callback) => QUnit.begin(callback),
});

// Other tests have no tags, and whoever filters by tag does not want them.
QUnit.begin(() => {
  if (tagFilter && features && !features.dropOthers())
    features.fail(...FILTER_TEST, tagFilter.failureToRun());
});

export const { defineUnreadableFeature } = registrar;
// A legacy suite defines tests of its own meanwhile.
export const defineFeature: Registrar['defineFeature'] = noting(registrar.defineFeature);
