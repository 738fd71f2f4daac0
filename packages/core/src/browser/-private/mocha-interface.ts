// Stands in for `mocha` in a legacy suite.
import { mochaGlobals } from '../register/mocha/mocha-globals.ts';

type Hook = 'before' | 'beforeEach' | 'afterEach' | 'after';

/** Looked up at each call, since these are replaced while a wrapper of tests/helpers runs. */
const hook =
  (name: Hook) =>
  (...args: unknown[]): unknown =>
    Reflect.apply(Reflect.get(globalThis, name) as () => unknown, undefined, args);

export const { mocha, describe, it, describe: context } = mochaGlobals();
export const before = hook('before');
export const beforeEach = hook('beforeEach');
export const afterEach = hook('afterEach');
export const after = hook('after');
