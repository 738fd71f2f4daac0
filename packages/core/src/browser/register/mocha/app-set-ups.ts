// The wrappers in a Mocha app's tests/helpers take no `hooks`: they call Mocha's globals.
import { SET_UPS } from '../../../shared/annotations/built-in-annotations.ts';
import type { SetUps } from '../../../shared/annotations/feature-hooks.ts';
import type { Hooks } from '../../../shared/annotations/hooks.ts';
import type { App } from '../../run/feature-run.ts';
import { resetTestContainer } from './test-container.ts';

const GLOBAL_HOOKS = ['before', 'beforeEach', 'afterEach', 'after'] as const;

type MochaHook = (this: unknown, done?: (error?: Error) => void) => unknown;

/** Mocha's signature: a title may come first, and a hook with a parameter gets a callback. */
function asMochaFunction(add: Hooks['before']): (...args: unknown[]) => void {
  return (...args) => {
    const hook = args.at(-1) as MochaHook;
    add(function () {
      if (hook.length === 0) return hook.call(this);
      return new Promise<void>((resolve, reject) => {
        const done = (error?: Error): void => (error ? reject(error) : resolve());
        Promise.resolve(hook.call(this, done)).catch(reject);
      });
    });
  };
}

function redirectingGlobals(setUp: (hooks: Hooks) => void): (hooks: Hooks) => void {
  return (hooks) => {
    const originals = GLOBAL_HOOKS.map((name) => [name, Reflect.get(globalThis, name) as unknown]);
    hooks.beforeEach(resetTestContainer);
    for (const name of GLOBAL_HOOKS) Reflect.set(globalThis, name, asMochaFunction(hooks[name]));
    try {
      return setUp(hooks);
    } finally {
      Object.assign(globalThis, Object.fromEntries(originals));
    }
  };
}

/** The app, with wrappers whose hooks all go to the runner, so that a retry can run them again. */
export function withRunnerHooks(app: App): App {
  const { helpers } = app.files;
  if (!helpers) return app;
  const exports: Partial<SetUps> = {};
  for (const name of SET_UPS) {
    const setUp = helpers.exports[name];
    if (setUp) exports[name] = redirectingGlobals(setUp);
  }
  return { ...app, files: { ...app.files, helpers: { ...helpers, exports } } };
}
