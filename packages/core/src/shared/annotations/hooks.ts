// Hooks are collected here and run by the runner, so they behave alike under QUnit and Mocha.
import type { ScenarioContext } from '../model/scenario-context.ts';

export interface StepInfo {
  keyword: string;
  text: string;
  line: number;
  /** The key of the definition that matched. */
  definition: string;
}

export interface StepResult {
  status: 'passed' | 'failed' | 'skipped';
  /** What the step threw. */
  error?: unknown;
  /** In milliseconds. */
  duration: number;
}

type Hook<Args extends unknown[] = [assert: Assert]> = (
  this: ScenarioContext,
  ...args: Args
) => unknown;

/** What a function in `tests/yadda/annotations.js` is given. It can stand in for QUnit's hooks. */
export interface Hooks {
  /** Once for the feature, ahead of the first scenario that it applies to. */
  before(this: void, hook: Hook): void;
  beforeEach(this: void, hook: Hook): void;
  beforeStep(this: void, hook: Hook<[step: StepInfo]>): void;
  afterStep(this: void, hook: Hook<[step: StepInfo, result: StepResult]>): void;
  afterEach(this: void, hook: Hook): void;
  /** Once for the feature, when it has ended. */
  after(this: void, hook: Hook): void;
}

/** The shape of `tests/yadda/annotations.js`. A key is a name, a tag expression or `*`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the feature knows the value's type
export type Annotations = Record<string, (hooks: Hooks, value: any) => void>;

export interface RegisteredHook {
  kind: keyof Hooks;
  /** For messages: `beforeEach hook of "locale"`. */
  name: string;
  callback: (this: ScenarioContext, ...args: unknown[]) => unknown;
}

const KINDS = ['before', 'beforeEach', 'beforeStep', 'afterStep', 'afterEach', 'after'] as const;

export function collectHooks(owner: string, register: (hooks: Hooks) => unknown): RegisteredHook[] {
  const collected: RegisteredHook[] = [];
  const adder = (kind: keyof Hooks) => (callback: RegisteredHook['callback']) => {
    if (typeof callback !== 'function') throw new TypeError(`hooks.${kind}() needs a function.`);
    collected.push({ kind, name: `${kind} hook of "${owner}"`, callback });
  };
  const returned = register(
    Object.fromEntries(KINDS.map((kind) => [kind, adder(kind)])) as unknown as Hooks,
  );
  if (returned instanceof Promise) {
    throw new TypeError(
      'It must not be async, because hooks that are added after an await would be lost. Move the await into a hook, such as hooks.beforeEach().',
    );
  }
  return collected;
}
