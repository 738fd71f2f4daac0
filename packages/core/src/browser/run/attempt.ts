// One attempt at a scenario: hooks, steps and teardowns, in order.
import type { Controls } from '../../shared/annotations/built-in-annotations.ts';
import type { RegisteredHook, StepInfo, StepResult } from '../../shared/annotations/hooks.ts';
import {
  emptyReport,
  type AttemptReport,
  type StageReport,
  type StepReport,
} from '../../shared/events/attempt-report.ts';
import { currentObserver } from '../events/observer.ts';
import { impliedKinds, lineOf } from '../../shared/match/step-text.ts';
import type { Scenario, Step, StepKind } from '../../shared/model/feature.ts';
import type { Place } from '../../shared/events/failure.ts';
import type { FeatureRun } from './feature-run.ts';
import type { Host } from '../../shared/model/host.ts';
import type { Library } from '../../shared/library/library.ts';
import { lostSteps, lostText, placeOf, resolveSteps } from '../../shared/load/resolve-steps.ts';
import { callStep } from '../../shared/steps/call-step.ts';
import { rejectionsReported } from '../scenario/real-time.ts';
import { LookAhead } from './look-ahead.ts';
import { watchTimers } from './stray-timers.ts';
import { Session } from './session.ts';
import { StageTracer } from './stage-tracer.ts';
import type { StepStack } from './step-stack.ts';

/** A step as generated code has it: `via` puts the step's line in the feature on the call stack. */
type MappedStep = Step & { via?: (run: () => unknown) => unknown };

export interface Plan {
  run: FeatureRun;
  scenario: Scenario;
  controls: Controls;
  hooks: RegisteredHook[];
  host: Host;
}

export class Attempt {
  readonly #plan: Plan;
  readonly #report: AttemptReport;
  readonly #session: Session;
  readonly #stepLimit: number;
  /** A short limit for steps does not hurry the app's start. */
  readonly #hookLimit: number;
  readonly #realistic: boolean;
  readonly #tracer: StageTracer | undefined;
  #loaded: Library | undefined;
  /** That of the step which ran last. */
  #stack: StepStack | undefined;

  constructor(plan: Plan, attempt: number, base: object) {
    const { run, scenario, controls, host } = plan;
    this.#plan = plan;
    this.#report = emptyReport(scenario.steps.length, attempt);
    this.#stepLimit = controls.timeout ?? run.options.stepTimeout;
    this.#hookLimit = Math.max(this.#stepLimit, run.hookLimit);
    this.#realistic = controls.realistic ?? run.options.realistic;
    this.#session = new Session({
      host,
      base,
      library: () => this.library(),
      keywords: run.feature.keywords,
      options: run.options,
      createPage: (settings) => run.ember.createPage(this.#realistic, settings),
      testContext: run.ember.testContext,
    });
    const recorder = currentObserver()?.recorder;
    this.#tracer = recorder && new StageTracer(this.#session.page, recorder);
  }

  get report(): AttemptReport {
    return this.#report;
  }

  get session(): Session {
    return this.#session;
  }

  async run(): Promise<AttemptReport> {
    try {
      if (await this.start()) await this.#runSteps();
      // Otherwise what is left behind would fail the teardown, or the next scenario.
      await rejectionsReported();
      return await this.finish();
    } finally {
      this.#session.close();
    }
  }

  /** Does all that comes before the first step. Tells whether the steps can run. */
  async start(): Promise<boolean> {
    const { before, attempt } = this.#report;
    const { host, scenario } = this.#plan;
    const place = this.#place(`Scenario: ${scenario.title}`);
    const { page } = this.#session;
    this.#tracer?.start();
    await this.#session.perform(place, before, this.#hookLimit, async () => {
      if (attempt > 0) await host.startAfresh?.(this.#session.context);
      watchTimers(page, place);
      await page.open();
    });
    const goesOn = this.#goesOnAfter(before) && (await this.#setUp()) && (await this.#resolve());
    this.#tracer?.end(before);
    return goesOn;
  }

  /** Does all that comes after the last step, but for closing the session. */
  async finish(): Promise<AttemptReport> {
    const { before, steps, after } = this.#report;
    const place = this.#place(`Scenario: ${this.#plan.scenario.title}`);
    const { page } = this.#session;
    const hasPassed = [before, ...steps].every((stage) => this.#goesOnAfter(stage));
    await this.#session.perform(place, after, this.#hookLimit, () =>
      page.beforeTearDown(hasPassed),
    );
    await this.#tearDown();
    if (page.afterTearDown)
      await this.#session.perform(place, after, this.#hookLimit, () => page.afterTearDown!());
    await rejectionsReported();
    this.#report.skipReason = this.#session.skipReason;
    return this.#report;
  }

  library(): Library {
    const { run, scenario, host } = this.#plan;
    const { keywords } = run.feature;
    return (this.#loaded ??= run.loadLibrary({ host, keywords, steps: scenario.steps }));
  }

  #goesOnAfter({ failures }: StageReport): boolean {
    return failures.length === 0 && this.#session.skipReason === undefined;
  }

  #hooks(kind: RegisteredHook['kind']): RegisteredHook[] {
    return this.#plan.hooks.filter((hook) => hook.kind === kind);
  }

  #place(text: string, line = this.#plan.scenario.line): Place {
    return { text, at: `${this.#plan.run.feature.path}:${line}` };
  }

  #callHook(
    { name, callback }: RegisteredHook,
    stage: StageReport,
    args: unknown[],
    line?: number,
  ): Promise<void> {
    const { context } = this.#session;
    return this.#session.perform(this.#place(name, line), stage, this.#hookLimit, () =>
      callStep(callback, context, args),
    );
  }

  async #setUp(): Promise<boolean> {
    const { run, host } = this.#plan;
    const { before } = this.#report;
    for (const hook of this.#hooks('before')) {
      await this.#session.perform(this.#place(hook.name), before, this.#hookLimit, () =>
        run.onceHooks.before(hook, this.#session.context),
      );
      if (!this.#goesOnAfter(before)) return false;
    }
    this.#session.page.beforeSetUp();
    for (const hook of this.#hooks('beforeEach')) {
      await this.#callHook(hook, before, [host.assert]);
      if (!this.#goesOnAfter(before)) return false;
    }
    this.#session.page.afterSetUp();
    return true;
  }

  async #resolve(): Promise<boolean> {
    const { run, scenario, controls } = this.#plan;
    const { before, steps } = this.#report;
    await this.#session.perform(
      this.#place(`Scenario: ${scenario.title}`),
      before,
      this.#hookLimit,
      () => {
        const library = this.library();
        currentObserver()?.libraryLoaded?.(run.feature, library);
        before.failures.push(
          ...lostText(scenario, run.feature.path),
          ...lostSteps(
            [...run.feature.description, ...scenario.description],
            run.feature,
            library,
            { steps: scenario.steps, realistic: this.#realistic },
          ),
        );
        const resolutions = resolveSteps(scenario.steps, run.feature.path, library);
        resolutions.forEach(({ key, problem, failure }, at) => {
          Object.assign(
            steps[at]!,
            { definition: key },
            failure && { status: problem, failures: [failure] },
          );
        });
        const resolved = resolutions.map((one) => one.resolved);
        this.#session.lookAhead = new LookAhead(this.#session.page, scenario.steps, resolved);
      },
    );
    if (![before, ...steps].every((stage) => this.#goesOnAfter(stage))) return false;

    const { url } = controls;
    if (url)
      await this.#session.perform(this.#place(`@url=${url}`), before, this.#hookLimit, () =>
        this.#session.page.visit(url),
      );
    return this.#goesOnAfter(before);
  }

  async #runSteps(): Promise<void> {
    const { steps } = this.#plan.scenario;
    const kinds = impliedKinds(steps);
    for (const [at, step] of steps.entries()) {
      if (!(await this.runStepWithHooks(step, kinds[at]!, this.#report.steps[at]!))) return;
    }
  }

  /** Tells whether the next step can run. */
  async runStepWithHooks(step: Step, kind: StepKind, report: StepReport): Promise<boolean> {
    const { keyword, text, line } = step;
    const info: StepInfo = {
      keyword: keyword.trim(),
      text,
      line,
      definition: report.definition ?? '',
    };
    this.#stack = undefined;
    this.#tracer?.start();
    for (const hook of this.#hooks('beforeStep')) {
      if (this.#goesOnAfter(report)) await this.#callHook(hook, report, [info], line);
    }
    const survived = this.#goesOnAfter(report) ? await this.#runStep(step, kind, report) : 0;

    const skipped = report.failures.length === 0 && this.#session.skipReason !== undefined;
    const result: StepResult = {
      status: skipped ? 'skipped' : report.failures.length > 0 ? 'failed' : 'passed',
      error: report.failures[0]?.cause,
      duration: report.duration,
    };
    for (const hook of this.#hooks('afterStep').reverse())
      await this.#callHook(hook, report, [info, result], line);
    if (skipped && report.failures.length === 0) report.status = 'skipped';
    await this.#record(step, report);
    return report.failures.length === survived && this.#session.skipReason === undefined;
  }

  /** Returns how many failures the step has survived. */
  async #runStep(step: MappedStep, kind: StepKind, report: StepReport): Promise<number> {
    const { path } = this.#plan.run.feature;
    const work = (steps: StepStack): unknown => {
      const run = (): unknown => (this.#stack = steps).run(step, path, kind);
      return step.via ? step.via(run) : run();
    };
    await this.#session.lookAhead?.before(step);
    const limit = this.#session.stepLimit ?? this.#stepLimit;
    await this.#session.perform(placeOf(step, path), report, limit, work, true);
    const stack = this.#stack;
    [report.definition = report.definition, ...report.nestedDefinitions] = stack?.definitions ?? [];
    return stack && !stack.isAbandoned ? stack.survived.length : 0;
  }

  async #record(step: Step, report: StepReport): Promise<void> {
    const remarks = this.#session.remarks.splice(0);
    if (report.status === 'passed')
      this.#plan.host.log([lineOf(step), ...remarks.map((remark) => `(${remark})`)].join(' '));
    report.attachments.push(
      ...remarks.map((data) => ({ data, mediaType: 'text/x.cucumber.log+plain' })),
    );
    this.#tracer?.end(
      report,
      this.#stack?.lookups.flat().flatMap(([elements]) => elements),
      report.definition?.startsWith('Then'),
    );
    const observer = currentObserver();
    const isWanted =
      observer?.snapshot && (report.status === 'failed' || this.#plan.controls.snapshot);
    const page = isWanted && observer.snapshot?.();
    const screenshot = isWanted && (await this.#session.page.screenshot?.());
    report.attachments.push(...[screenshot, page].filter((one) => !!one));
  }

  async #tearDown(): Promise<void> {
    await this.#runTeardowns();
    for (const hook of this.#hooks('afterEach').reverse()) {
      await this.#callHook(hook, this.#report.after, [this.#plan.host.assert]);
      await this.#runTeardowns();
    }
  }

  async #runTeardowns(): Promise<void> {
    const { teardowns, context } = this.#session;
    while (teardowns.length > 0) {
      const undo = teardowns.pop()!;
      await this.#session.perform(
        this.#place('teardown'),
        this.#report.after,
        this.#hookLimit,
        () => undo.call(context),
      );
    }
  }
}
