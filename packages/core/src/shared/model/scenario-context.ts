import './opaque-globals.ts';

/**
 * `this` in a step or a hook: Ember's test context, and the means to steer the scenario.
 * It lasts for one attempt at one scenario.
 */
export interface ScenarioContext {
  owner: { lookup(fullName: string): unknown; resolveRegistration(fullName: string): unknown };
  /** The test root, in application and rendering tests. */
  element: Element;
  /** Mirage's server, where the app sets one up. */
  server?: unknown;
  /** QUnit's `assert`. Not there under Mocha. */
  assert: Assert;
  /** Free for the app's steps to share values in. */
  ctx: Record<string, unknown>;
  /** The running step as written: keyword, text and block. */
  step: string;
  /** The values that `${name}` and `${name.path[0]}` stand for in later steps. */
  variables: Map<string, unknown>;
  /** Whether a negated check fails when its label finds nothing. Starts as the `strict` option. */
  strict: boolean;
  /** How long a step waits for the page, in milliseconds. Starts as the option of that name. */
  waitTimeout: number;
  /** Runs another step: a line, with or without a keyword, and on further lines its block. */
  run(this: void, stepText: string): Promise<void>;
  /** Calls `attempt` until it neither throws nor fails an assertion, or `waitTimeout` runs out. */
  eventually<Result>(this: void, attempt: () => Result): Promise<Awaited<Result>>;
  /** Runs `undo` when the scenario ends, however it ends. The last one added runs first. */
  teardown(this: void, undo: () => unknown): void;
  /** Adds data to the running step in reports. */
  attach(this: void, data: string | Uint8Array, mediaType?: string): void;
  /** Adds a remark to the running step's line in the step log. */
  log(this: void, remark: string): void;
  /** Gives the running step a new time limit, counted from now. `Infinity` lifts it. */
  timeout(this: void, milliseconds: number): void;
  /** Ends the scenario, and reports it as skipped. */
  skip(this: void, reason?: string): never;
}
