// Stands in for ember-mocha, which does not work on current Ember. As there, a set-up adds hooks to
// the suite being defined, and returns a way to add more that run while the app is up.
import type { SetupContextOptions } from '@ember/test-helpers';
import type { SetUpName } from '../../shared/annotations/built-in-annotations.ts';
import { mochaGlobals } from '../register/mocha/mocha-globals.ts';
import { mochaSetUps, type EachHooks } from '../register/mocha/set-ups.ts';

type Hook = Parameters<EachHooks['beforeEach']>[0];

/** Mocha's context outlives the test, and the next test must not see what this one has left. */
function forgetAdditions(context: object, before: object): void {
  for (const name of Object.keys(context))
    if (!Object.hasOwn(before, name)) Reflect.deleteProperty(context, name);
}

const setUpNamed =
  (name: SetUpName) =>
  (options?: SetupContextOptions): EachHooks => {
    const befores: Hook[] = [];
    const afters: Hook[] = [];
    const hooks: EachHooks = {
      beforeEach: (hook) => befores.push(hook),
      afterEach: (hook) => afters.unshift(hook),
    };
    mochaSetUps[name](hooks, options);

    let untouched = {};
    mochaGlobals().beforeEach(async function () {
      untouched = { ...this };
      for (const hook of befores) await hook.call(this);
    });
    mochaGlobals().afterEach(async function () {
      const errors: unknown[] = [];
      for (const hook of afters) {
        try {
          await hook.call(this);
        } catch (error) {
          errors.push(error);
        }
      }
      forgetAdditions(this, untouched);
      if (errors.length > 0) throw errors[0];
    });
    return hooks;
  };

export const setupApplicationTest = setUpNamed('setupApplicationTest');
export const setupRenderingTest = setUpNamed('setupRenderingTest');
export const setupTest = setUpNamed('setupTest');
