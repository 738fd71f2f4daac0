import type { SetUps } from '../annotations/feature-hooks.ts';
import type { Failure } from '../run/failure.ts';
import type { Host } from '../run/host.ts';
import type { Outcome } from '../run/run-scenario.ts';

export type TestPlan =
  | { name: string; skipped: true }
  | { name: string; skipped?: false; only?: boolean; run(host: Host): Outcome | Promise<Outcome> };

export interface ModulePlan {
  name: string;
  tests: TestPlan[];
  /** To be called when the module's last test has ended. */
  finish?(host: Host): Promise<Failure[]>;
}

/** What an adapter for a test framework provides. */
export interface Framework {
  setUps: SetUps;
  defineModule(plan: ModulePlan): void;
  /** Calls back once all test files are loaded, while modules can still be defined. */
  whenLoaded(callback: () => void): void;
}
