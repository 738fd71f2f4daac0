// The app loads Mocha, in a way of its own choosing, so we meet it only through its globals.

export interface MochaContext {
  timeout(milliseconds: number): unknown;
  skip(): never;
}

/** A test or a hook. */
export interface Runnable extends MochaContext {
  run(this: Runnable, end: (error?: unknown) => void): void;
}

export interface Suite {
  title: string;
  ctx: { currentTest?: unknown };
  tests: unknown[];
  suites: Suite[];
  _onlyTests: unknown[];
  _onlySuites: Suite[];
  hasOnly(): boolean;
  getHooks(name: 'beforeEach' | 'afterEach'): Runnable[];
}

type Body = (this: MochaContext) => unknown;
type DefineTest = (title: string, body?: Body) => unknown;

export interface MochaGlobals {
  mocha: {
    suite: Suite;
    run(...args: unknown[]): unknown;
  };
  Mocha: { Test: { prototype: Runnable } };
  describe: (title: string, body: (this: unknown) => void) => unknown;
  it: DefineTest & { only: DefineTest };
  before(hook: Body): void;
  beforeEach(hook: Body): void;
  afterEach(hook: Body): void;
  after(hook: Body): void;
}

export function mochaGlobals(): MochaGlobals {
  if ('mocha' in globalThis && 'describe' in globalThis)
    return globalThis as unknown as MochaGlobals;
  throw new Error(
    `The "framework" option is "mocha", but Mocha is not set up. Before any test is loaded, run:\n  import 'mocha/mocha.js';\n  mocha.setup('bdd');\nUnder Vite, that takes a script of its own in tests/index.html, above the one with the tests.`,
  );
}
