// An attempt that takes more steps than its scenario has, and that can start again in a fresh app.
import {
  emptyStage,
  failuresIn,
  type AttemptReport,
  type StepReport,
} from '../../../shared/events/attempt-report.ts';
import type { Failure } from '../../../shared/events/failure.ts';
import type { ResolvedStep } from '../../../shared/library/library.ts';
import { resolveSteps, type Resolution } from '../../../shared/load/resolve-steps.ts';
import { impliedKinds } from '../../../shared/match/step-text.ts';
import type { Step } from '../../../shared/model/feature.ts';
import type { Page } from '../../page/page.ts';
import { now, rejectionsReported } from '../../scenario/real-time.ts';
import { Attempt, type Plan } from '../attempt.ts';
import { isAbsence, isCheck } from '../looking.ts';
import { GAVE_UP, impatiently, timersOfActions } from './impatience.ts';

/** In milliseconds. A longer timer is taken to have no bearing on the checks after an action. */
const LONGEST_EXPIRY = 10_000;
const REPLAYED =
  'The earlier steps were replayed, because this check has to watch the page during the last action.';
const HAS_ACTED =
  'The step failed, but it had already acted on the page. Type :replay to start again without it.';

const withRemark = (report: StepReport, data: string): StepReport => ({
  ...report,
  attachments: [...report.attachments, { data, mediaType: 'text/x.cucumber.log+plain' }],
});

export const isPause = ({ resolved }: Resolution): boolean =>
  resolved?.key === 'Then pause' && resolved.source === '@ember-yadda/steps';

const newReport = (): StepReport => ({ ...emptyStage(), nestedDefinitions: [] });

export class LiveAttempt {
  readonly plan: Plan;
  /** That of the scenario's own steps. What is done at the prompt is not in it. */
  readonly report: AttemptReport;
  /** The scenario's steps that are still to come. A replay has to know them, to look ahead. */
  remaining: Step[] = [];
  readonly #untouched: object;
  #attempt: Attempt;
  /** When the first timer goes off that the last action has left running. */
  #expiresAt: number | undefined;

  constructor(plan: Plan, attempt: number, base: object) {
    this.plan = plan;
    this.#untouched = { ...base };
    this.#attempt = new Attempt(plan, attempt, base);
    this.report = this.#attempt.report;
  }

  get page(): Page {
    return this.#attempt.session.page;
  }

  start(): Promise<boolean> {
    return this.#attempt.start();
  }

  async finish(): Promise<AttemptReport> {
    const { after, skipReason } = await this.#attempt.finish();
    return Object.assign(this.report, { after, skipReason });
  }

  close(): void {
    this.#attempt.session.close();
  }

  resolveLast(steps: Step[]): Resolution {
    // A step's reading depends on those before it only by its kind.
    const first = Math.max(
      steps.findLastIndex(({ kind }) => kind !== 'Any'),
      0,
    );
    const [{ path }, library] = [this.plan.run.feature, this.#attempt.library()];
    return resolveSteps(steps.slice(first), path, library).at(-1)!;
  }

  /** Tells whether the next step can run. */
  async runLast(steps: Step[], report: StepReport): Promise<boolean> {
    const { resolved } = this.resolveLast(steps);
    const kind = impliedKinds(steps).at(-1)!;
    const goesOn = await this.#attempt.runStepWithHooks(steps.at(-1)!, kind, report);
    if (!resolved || !isCheck(resolved)) {
      const left = Math.min(...timersOfActions(this.page));
      this.#expiresAt = left <= LONGEST_EXPIRY ? now() + left : undefined;
    }
    return goesOn;
  }

  /** Starts the checks that watch from this step on, for a step that is not run. */
  async passOver(step: Step): Promise<void> {
    await this.#attempt.session.lookAhead?.before(step);
  }

  /** Gives the errors that the app throws meanwhile. */
  async waitFor(event: Promise<unknown>): Promise<Failure[]> {
    const stage = emptyStage();
    const place = { text: 'While the prompt was waiting' };
    await this.#attempt.session.perform(place, stage, Infinity, () => event, true);
    return stage.failures;
  }

  /** Gives the last step the verdict that it would get at the end of a scenario of these steps. */
  async tryLast(steps: Step[]): Promise<StepReport> {
    const { resolved, key, problem, failure } = this.resolveLast(steps);
    if (isPause({ resolved })) throw new Error('The scenario is paused already.');
    if (failure) return { ...newReport(), status: problem!, failures: [failure] };
    const replay = async (): Promise<StepReport> => withRemark(await this.replay(steps), REPLAYED);
    const { canStartAfresh } = this.plan.run;
    if (canStartAfresh && resolved && this.#startsEarly(steps.at(-1)!, resolved)) return replay();

    const hasMissedExpiry = now() > (this.#expiresAt ?? Infinity);
    const report = await this.#runTyped(steps, key);
    // A toast may have gone while the check was being typed.
    const isLate = hasMissedExpiry && resolved && isCheck(resolved) && report.status === 'failed';
    return isLate && canStartAfresh ? replay() : report;
  }

  /** Gives the report of the last step, or of whatever has kept it from running. */
  async replay(steps: Step[]): Promise<StepReport> {
    const { plan } = this;
    await this.#attempt.finish().finally(() => this.close());
    const scenario = { ...plan.scenario, steps: [...steps, ...this.remaining] };
    const attempt = (this.#attempt = new Attempt({ ...plan, scenario }, 1, { ...this.#untouched }));
    const { report } = attempt;
    this.#expiresAt = undefined;
    let goesOn = await attempt.start();
    for (let at = 0; goesOn && at < steps.length; at++)
      goesOn = await this.runLast(steps.slice(0, at + 1), report.steps[at]!);
    await rejectionsReported();
    const failures = failuresIn(report);
    const last = report.steps[steps.length - 1] ?? { ...newReport(), status: 'passed' };
    return failures.length > 0 ? { ...last, status: 'failed', failures } : last;
  }

  /** Runs the steps as a whole scenario, and then once more to leave the page as it was. */
  async verify(steps: Step[]): Promise<StepReport> {
    const last = await this.replay(steps);
    if (last.status !== 'passed') return last;
    const { after } = this.#attempt.report;
    const again = await this.replay(steps);
    const { failures } = after;
    return failures.length > 0 ? { ...again, status: 'failed', failures } : again;
  }

  /** Whether the runner would begin this check before the action that it follows. */
  #startsEarly(step: Step, resolved: ResolvedStep): boolean {
    if (resolved.timing) return resolved.timing.kind === 'never';
    return this.page.isRealistic && this.#expiresAt !== undefined && isAbsence(step, resolved);
  }

  async #runTyped(steps: Step[], definition?: string): Promise<StepReport> {
    const { session } = this.#attempt;
    const [{ skipReason, page }, { actions }] = [session, session.page];
    const report: StepReport = { ...newReport(), definition };
    const run = (): Promise<boolean> => this.runLast(steps, report);
    session.skipReason = undefined;
    // A step that says it waits is given all its time.
    const hasGivenUp = /\bwait/.test(definition ?? '')
      ? await run().then(() => false)
      : await impatiently(page, run);
    await rejectionsReported();
    const ownReason = session.skipReason as string | undefined;
    session.skipReason = skipReason;
    if (report.status === 'skipped')
      return withRemark(report, `It skips the scenario: ${ownReason}`);
    if (report.status === 'passed') return report;
    if (page.actions > actions) return withRemark(report, HAS_ACTED);
    return hasGivenUp ? withRemark(report, GAVE_UP) : report;
  }

  /**
   * `And I am on "/done"` is a check only while it ends its scenario, and would go there once another
   * step followed. With Then it stays the check that it has been.
   */
  lastAsKept(steps: Step[]): Step {
    const { isClosingCheck, ...step } = steps.at(-1)!;
    const isStatement =
      isClosingCheck && this.resolveLast([...steps.slice(0, -1), step]).resolved?.asCheck;
    const then = steps.findLast(({ kind }) => kind === 'Then');
    return isStatement && then ? { ...step, keyword: then.keyword, kind: 'Then' } : step;
  }
}
