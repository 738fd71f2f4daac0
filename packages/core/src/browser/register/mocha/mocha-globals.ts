// The app loads Mocha, in a way of its own choosing, so we meet it only through its globals.

export interface MochaContext {
  timeout(milliseconds: number): unknown;
  skip(): never;
}

type Body = (this: MochaContext) => unknown;
type DefineTest = (title: string, body?: Body) => unknown;

export interface MochaGlobals {
  mocha: {
    suite: { tests: unknown[]; suites: { title: string }[] };
    run(...args: unknown[]): unknown;
  };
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
