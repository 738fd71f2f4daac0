// The state behind a scenario's `this`, and the one place where user code is called.
import type { Attachment, StageReport } from '../../shared/events/attempt-report.ts';
import { parseStep } from '../../shared/match/step-text.ts';
import type { Keywords } from '../../shared/model/feature.ts';
import type { Options } from '../../shared/model/options.ts';
import type { ScenarioContext } from '../../shared/model/scenario-context.ts';
import { failedCheck } from '../../shared/steps/check.ts';
import { warn } from '../scenario/warn.ts';
import { paragraphs } from '../../shared/text/layout.ts';
import { earlierTimerHint } from './stray-timers.ts';
import { describeValue, messageOf } from '../../shared/text/describe-value.ts';
import { setCurrentScenario } from '../scenario/current-scenario.ts';
import { Failure, failureAt, type Place } from '../../shared/events/failure.ts';
import type { Host } from '../../shared/model/host.ts';
import type { Library } from '../../shared/library/library.ts';
import { SkipSignal, StepStack } from './step-stack.ts';
import { now } from '../scenario/real-time.ts';
import { describeWhereabouts } from '../page/activity/whereabouts.ts';
import { setCurrentPage } from '../page/current-page.ts';
import type { Page, PageSettings } from '../page/page.ts';
import type { LookAhead } from './look-ahead.ts';
import { TimeLimit } from './time-limit.ts';

export interface SessionSettings {
  host: Host;
  /** Becomes `this`. */
  base: object;
  keywords: Keywords;
  options: Required<Options>;
  createPage: (settings: PageSettings) => Page;
  library: () => Library;
  /** Ember's, which need not be `base` in a legacy suite. */
  testContext?: () => object | undefined;
}

/** How many milliseconds a step or a hook gets to end by itself after an uncaught error. */
const GRACE = { step: 250, hook: 2000 };

interface Task {
  place: Place;
  stage: StageReport;
  steps: StepStack;
}

export class Session {
  readonly context: ScenarioContext;
  readonly page: Page;
  readonly teardowns: (() => unknown)[] = [];
  readonly remarks: string[] = [];
  /** Set once the scenario has asked to be skipped. */
  skipReason: string | undefined;
  /** Set once the steps have their definitions. */
  lookAhead: LookAhead | undefined;
  /** What `assert.timeout()` has made the limit of the steps. */
  stepLimit: number | undefined;
  readonly #settings: SessionSettings;
  readonly #limit = new TimeLimit();
  readonly #stopDiverting: () => void;
  readonly #limitedPauses = new WeakSet<object>();
  #task: Task | undefined;
  #hasFailed = false;

  constructor(settings: SessionSettings) {
    this.#settings = settings;
    this.context = Object.assign(settings.base, this.#offers()) as ScenarioContext;
    this.#stopDiverting = settings.host.divert({
      fail: (error, isAssertion) => this.#divert(error, isAssertion),
      // Ember's `pauseTest()` gives -1.
      limit: (milliseconds) =>
        this.#limit.restart(milliseconds > 0 ? (this.stepLimit = milliseconds) : Infinity),
    });
    const { context } = this;
    this.page = settings.createPage({
      scenario: context,
      // An app may have had a use of its own for the name.
      waitTimeout: () =>
        context.waitTimeout >= 0 ? context.waitTimeout : settings.options.waitTimeout,
      fastForward: settings.options.fastForward,
      doubt: (message) => this.#doubt(message),
      mustBeAwaited: (start) => this.#task?.steps.mustBeAwaited(start) ?? start(),
    });
    setCurrentScenario(context);
    setCurrentPage(this.page);
  }

  /** Runs user code within a time limit, and adds the result to `stage`. Never rejects. */
  async perform(
    place: Place,
    stage: StageReport,
    milliseconds: number,
    work: (steps: StepStack) => unknown,
    isStep = false,
  ): Promise<void> {
    const { host, library } = this.#settings;
    const steps = new StepStack(this.context, host, library, this.page, {
      lookAhead: () => this.lookAhead,
      allow: (more) => this.#limit.restart(milliseconds + more),
    });
    const complete = async (): Promise<void> => {
      await work(steps);
      if (!isStep) await host.pendingWork?.();
    };
    const overdue = (limit: number): Error => {
      steps.abandon();
      return steps.overdue(
        `Not finished after ${limit} ms. If it needs longer, use @timeout=MS or the stepTimeout option.`,
      );
    };
    this.#task = { place, stage, steps };
    for (const context of [this.context as object, this.#settings.testContext?.()])
      if (context) this.#liftLimitsOnPause(context);
    this.page.idle.requests.intercept();
    const [started, known] = [now(), stage.failures.length];
    const thrown: Failure[] = [];
    try {
      await this.#limit.race(complete, milliseconds, overdue);
    } catch (error) {
      // The signal of a `before` hook reaches later scenarios too.
      if (error instanceof SkipSignal) this.skipReason ??= error.reason;
      else thrown.push(isStep && error instanceof Failure ? error : failureAt(place, error));
    }
    // What a failed step has left pending may never be released, and must not hold up what follows.
    void host.pendingWork?.();
    stage.failures.push(...steps.survived, ...thrown);
    // Only the first gets these lines, since reporters show only that one.
    const first = stage.failures[known];
    const whereabouts = first && describeWhereabouts(this.page);
    if (whereabouts) stage.failures[known] = first.followedBy([whereabouts]);
    this.#hasFailed ||= stage.failures.length > 0;
    stage.duration += now() - started;
    stage.status = stage.failures.length > 0 ? 'failed' : 'passed';
  }

  close(): void {
    this.page.close();
    this.#task = undefined;
    this.#stopDiverting();
    setCurrentScenario(undefined);
    setCurrentPage(undefined);
  }

  #doubt(message: string): void {
    // A teardown may doubt, when there is no pass left to doubt.
    if (this.#hasFailed || this.skipReason !== undefined) return;
    if (this.#settings.options.doubtful === 'fail') throw failedCheck(message);
    const { text, at } = this.#task?.steps.place ?? this.#task?.place ?? {};
    warn(`A doubtful pass${at ? ` at ${at}` : ''}: ${text}\n${message}`);
    this.context.log('a doubtful pass');
  }

  #divert(thrown: unknown, isAssertion = false): void {
    if (!this.#task || thrown instanceof SkipSignal) return;
    if (!isAssertion && this.page.expectedErrors.take(thrown)) return;
    const { place, stage, steps } = this.#task;
    const error = isAssertion ? thrown : withTimerHint(thrown);
    const isInStep = steps.divert(error, isAssertion);
    if (!isInStep) {
      stage.failures.push(failureAt(place, error));
      stage.status = 'failed';
    }
    if (isAssertion) return;
    this.#limit.endEarly(isInStep ? GRACE.step : GRACE.hook, () => {
      // The step may have been a nested one, whose caller has caught the failure.
      if (isInStep && !steps.hasCrashed) return false;
      steps.abandon();
      return true;
    });
  }

  /** Ember's `pauseTest()` calls this property, which its set-up adds and then replaces. */
  #liftLimitsOnPause(context: { pauseTest?: () => unknown }): void {
    const { pauseTest } = context;
    if (!pauseTest || this.#limitedPauses.has(pauseTest)) return;
    context.pauseTest = () => this.#limit.liftedDuring(() => pauseTest.call(context));
    this.#limitedPauses.add(context.pauseTest);
  }

  #offers(): Omit<ScenarioContext, 'owner' | 'element'> {
    const { host, keywords, options } = this.#settings;
    return {
      assert: host.assert as Assert,
      ctx: {},
      step: '',
      variables: new Map(),
      strict: options.strict,
      waitTimeout: options.waitTimeout,
      run: (stepText) => {
        if (!this.#task)
          return Promise.reject(
            new Error('this.run() was called after its scenario had ended. Is an await missing?'),
          );
        if (typeof stepText !== 'string')
          throw new TypeError(`this.run() needs a step's text, not ${describeValue(stepText)}.`);
        return this.#task.steps.run(parseStep(stepText, keywords));
      },
      eventually: (attempt) => {
        if (typeof attempt !== 'function')
          throw new TypeError('this.eventually() needs a function.');
        if (this.#task) return this.#task.steps.eventually(attempt);
        return Promise.reject(
          new Error(
            'this.eventually() was called after its scenario had ended. Is an await missing?',
          ),
        );
      },
      teardown: (undo) => {
        if (typeof undo !== 'function') throw new TypeError('this.teardown() needs a function.');
        // An overdue step may still change things, and the next scenario must not see them.
        if (this.#task) this.teardowns.push(undo);
        else undo();
      },
      attach: (data, mediaType) =>
        void this.#task?.stage.attachments.push(toAttachment(data, mediaType)),
      log: (remark) => void this.remarks.push(remark),
      timeout: (milliseconds) => {
        if (!(milliseconds > 0))
          throw new TypeError(
            `this.timeout() needs milliseconds above 0, not ${describeValue(milliseconds)}.`,
          );
        this.#limit.restart(milliseconds);
      },
      skip: (reason = 'no reason given') => {
        this.skipReason ??= reason;
        throw new SkipSignal(reason);
      },
    };
  }
}

function withTimerHint(thrown: unknown): unknown {
  const hint = earlierTimerHint(thrown);
  if (!hint) return thrown;
  const { stack = '' } = Object(thrown) as Partial<Error>;
  return Object.assign(new Error(paragraphs(messageOf(thrown), hint), { cause: thrown }), {
    stack,
  });
}

function toAttachment(data: unknown, mediaType?: string): Attachment {
  if (typeof data === 'string') return { data, mediaType: mediaType ?? 'text/plain' };
  if (data instanceof Uint8Array)
    return { data, mediaType: mediaType ?? 'application/octet-stream' };
  throw new TypeError(`this.attach() needs a string or a Uint8Array, not ${describeValue(data)}.`);
}
