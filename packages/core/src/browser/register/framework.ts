import type { SetUps } from '../../shared/annotations/feature-hooks.ts';
import type { Failure } from '../../shared/events/failure.ts';
import type { Host } from '../../shared/model/host.ts';
import type { Outcome } from '../run/run-scenario.ts';

export type RunTest = (host: Host) => Outcome | Promise<Outcome>;

export type TestPlan =
  { name: string; skipped: true } | { name: string; skipped?: false; only?: boolean; run: RunTest };

/** Called inside a module, with the framework's own `this` and, if it has such a thing, `hooks`. */
export type DefineTests = (this: unknown, hooks: unknown, add: (test: TestPlan) => void) => void;

export interface ModulePlan {
  name: string;
  tests: TestPlan[];
  /** For a legacy suite, which adds hooks, modules and tests of its own. */
  defineTests?: DefineTests;
  /** To be called when the module's last test has ended. */
  finish?(host: Host): Promise<Failure[]>;
}

/** What an adapter for a test framework provides. */
export interface Framework {
  setUps: SetUps;
  defineModule(plan: ModulePlan): void;
  /** For a legacy suite that has defined the test by itself. */
  runInCurrentTest(context: object, run: RunTest): Promise<void>;
  /** Calls back once all test files are loaded, while modules can still be defined. */
  whenLoaded(callback: () => void): void;
}
