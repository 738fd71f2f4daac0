// The entry of generated modules under Mocha.
import { withRunnerHooks } from '../register/mocha/app-set-ups.ts';
import { defineMochaSuite, runInMochaTest } from '../register/mocha/define-suite.ts';
import { mochaGlobals } from '../register/mocha/mocha-globals.ts';
import { holdVerdicts } from '../register/mocha/hold-verdicts.ts';
import { keepOnlyFeatures } from '../register/mocha/only-features.ts';
import { mochaSetUps } from '../register/mocha/set-ups.ts';
import { connectTestem } from '../register/mocha/testem.ts';
import { createRegistrar, tagFilter, type Registrar } from '../register/registrar.ts';

const { mocha } = mochaGlobals();
connectTestem();
holdVerdicts();

/** Mocha runs no hook when it has no tests, so a root hook would not do. */
function whenLoaded(callback: () => void): void {
  const run = mocha.run.bind(mocha);
  mocha.run = (...args) => {
    callback();
    return run(...args);
  };
}

// Other tests have no tags, and whoever filters by tag does not want them.
whenLoaded(() => tagFilter && keepOnlyFeatures(tagFilter));

const registrar = createRegistrar({
  setUps: mochaSetUps,
  defineModule: defineMochaSuite,
  runInCurrentTest: runInMochaTest,
  whenLoaded,
});

export const { defineUnreadableFeature } = registrar;
export const defineFeature: Registrar['defineFeature'] = (app, ...rest) =>
  registrar.defineFeature(withRunnerHooks(app), ...rest);
