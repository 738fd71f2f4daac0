// What the runner needs from the steps of a feature, however they are written.
import type { Standing } from '../match/standing.ts';
import type { Step, StepKind } from '../model/feature.ts';
import type { GherkinBody } from '../steps/gherkin-steps.ts';
import type { Reading } from '../wording/read-step.ts';
import type { Timing } from '../wording/timing.ts';
import type { ScenarioContext } from '../model/scenario-context.ts';

export interface ResolvedStep {
  /** The definition's key. */
  key: string;
  /** The key as messages show it. */
  describe(): string;
  /** How the step was read, unless it fits as it is written. */
  reading?: Reading;
  /** For a step whose meaning depends on the page: what it means now. */
  choose?(this: void, isFound: (label: string) => boolean): ResolvedStep;
  /** The package that its definition comes from, unless that is the app's own. */
  source?: string;
  timing?: Timing;
  /** For set-up that follows a Then: the check that its words could be. */
  asCheck?: ResolvedStep;
  /** Converts the captured text. Called just before the step. */
  prepare(context: ScenarioContext): Promise<unknown[]>;
  invoke(context: ScenarioContext, args: unknown[]): unknown;
  /** In place of `invoke`, for a definition written in Gherkin. */
  body?: GherkinBody;
  /** Whether it is tried again under `realistic`. */
  retry?: boolean;
  /** Why it may be overdue. */
  whyUnfinished?(): string | undefined;
  /** Chained steps go on after a failed QUnit assertion. */
  survivesFailedAssertions?: boolean;
}

export interface Unresolved {
  problem: 'undefined' | 'ambiguous' | 'failed';
  message: string;
}

export interface Library {
  /** @param kind What the step's kind comes to, where its keyword is And, But or `*`. */
  resolve(step: Step, kind?: StepKind): ResolvedStep | Unresolved;
  /** That of the definition which the step would get. */
  standingOf(step: Step): Standing;
  /** The keys of all definitions. */
  keys(): string[];
  /** The package that a definition comes from, unless it is the app's own. */
  packageOf?(key: string): string | undefined;
}
