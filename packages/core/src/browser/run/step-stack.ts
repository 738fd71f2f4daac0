// Runs a step and the steps that it runs in turn.
import { explainLookup } from '../lookup/explain-lookup.ts';
import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { recordLookupsIn } from '../lookup/label-lookups.ts';
import { placeInTemplate } from '../../shared/explain/place-in-template.ts';
import { blockOf, impliedKinds, lineOf } from '../../shared/match/step-text.ts';
import type { Step, StepKind } from '../../shared/model/feature.ts';
import type { ScenarioContext } from '../../shared/model/scenario-context.ts';
import { Failure, failureAt, type Place } from '../../shared/events/failure.ts';
import type { Host } from '../../shared/model/host.ts';
import type { Library, ResolvedStep } from '../../shared/library/library.ts';
import {
  DEEPEST_NESTING,
  lostStepIn,
  placeOf,
  resolveNow,
  TOO_DEEP,
} from '../../shared/load/resolve-steps.ts';
import type { GherkinBody } from '../../shared/steps/gherkin-steps.ts';
import { paragraphs } from '../../shared/text/layout.ts';
import { explainMisfit, isMisfit } from '../../shared/explain/misfit.ts';
import type { Page } from '../page/page.ts';
import type { LookAhead } from './look-ahead.ts';
import { chosenOn } from './looking.ts';
import { runTurn, type Turn } from './step-waiting.ts';

interface Frame {
  step: Step;
  /** What the step's keyword comes to. */
  kind: StepKind;
  path?: string;
  resolved?: ResolvedStep;
  hasCrashed?: boolean;
  lookups: LabelMatch[];
  /** Failures that were reported to the test framework, not thrown. */
  diverted: Failure[];
  nested: Set<Promise<unknown>>;
}

interface StackSetting extends Pick<Turn, 'allow'> {
  lookAhead(): LookAhead | undefined;
}

/** Unwinds the steps when one of them skips the scenario. */
export class SkipSignal extends Error {
  readonly reason: string;

  constructor(reason: string) {
    super(`The scenario is skipped: ${reason}`);
    this.reason = reason;
  }
}

const WHILE_HELD =
  "An API call is being held, so Ember's test helpers wait for ever for the app to settle. Wrap them in unlessHeld() from @ember-yadda/core/step-kit.";

function explain({ step, kind, path, resolved, lookups }: Frame, thrown: unknown): Failure {
  if (isMisfit(thrown) && resolved)
    return new Failure(
      [placeOf(step, path)],
      explainMisfit(thrown, step, kind, resolved.describe()),
    );
  const distinct = new Map(lookups.map((lookup) => [lookup[1], lookup]));
  return failureAt(placeOf(step, path), thrown, resolved?.key, [
    ...(resolved?.reading && !resolved.timing
      ? [['Read as', lineOf(resolved.reading.step)] as [string, string]]
      : []),
    ['Definition', resolved?.describe() ?? ''],
    ...placeInTemplate(step, path, thrown),
    ...[...distinct.values()].slice(-3).flatMap(explainLookup),
  ]);
}

function explainWithin(frames: Frame[], error: unknown): Failure {
  return frames.reduceRight((inner, frame) => explain(frame, inner), error) as Failure;
}

export class StepStack {
  /** The keys of the definitions that have run, in order. */
  readonly definitions: string[] = [];
  /** Failed assertions that did not end their step. */
  readonly survived: Failure[] = [];
  /** What each of the steps has looked up. */
  readonly lookups: LabelMatch[][] = [];
  readonly #frames: Frame[] = [];
  readonly #context: ScenarioContext;
  readonly #host: Host;
  readonly #library: () => Library;
  readonly #page: Page;
  readonly #setting: StackSetting;
  /** The failed assertions of each attempt that is under way. */
  readonly #heldBack: unknown[][] = [];
  #abandoned = false;
  #isSkipping = false;

  constructor(
    context: ScenarioContext,
    host: Host,
    library: () => Library,
    page: Page,
    setting: StackSetting,
  ) {
    this.#setting = setting;
    this.#page = page;
    this.#context = context;
    this.#host = host;
    this.#library = library;
  }

  /** Rejects with a Failure or a SkipSignal. */
  run(step: Step, path?: string, kind = step.kind): Promise<void> {
    return this.mustBeAwaited(() =>
      this.#runFrame({ step, kind, path, lookups: [], diverted: [], nested: new Set() }),
    );
  }

  eventually<Result>(attempt: () => Result): Promise<Awaited<Result>> {
    const page = this.#page;
    const look = (): Promise<Awaited<Result>> =>
      page.catchUp().then(() => this.#try(attempt, true));
    return this.mustBeAwaited(() => page.loop.retry(look, () => this.#mayRepeat()));
  }

  /** So that a step which does not await it cannot pass. */
  mustBeAwaited<Result>(start: () => Promise<Result>): Promise<Result> {
    const siblings = this.#frames.at(-1)?.nested;
    const running = start().finally(() => siblings?.delete(running));
    siblings?.add(running);
    return running;
  }

  /** @param holdsBack Whether a failed assertion is thrown, and so can be tried again. */
  async #try<Result>(attempt: () => Result, holdsBack: boolean): Promise<Awaited<Result>> {
    const failed: unknown[] = [];
    if (holdsBack) this.#heldBack.push(failed);
    this.#isSkipping = false;
    try {
      const result = await attempt();
      if (failed.length > 0) throw failed[0];
      return result;
    } catch (error) {
      this.#isSkipping = error instanceof SkipSignal;
      throw error;
    } finally {
      if (holdsBack) this.#heldBack.splice(this.#heldBack.indexOf(failed), 1);
    }
  }

  /** Not after an error of the app's: the step has failed whatever comes. */
  #mayRepeat(): boolean {
    const hasFailed = this.#frames.some(({ diverted }) => diverted.length > 0);
    return !this.#abandoned && !this.#isSkipping && !hasFailed;
  }

  /** Charges a failure to the running step. Returns false if none is running. */
  divert(error: unknown, isAssertion = false): boolean {
    if (isAssertion && this.#heldBack.length > 0) return this.#heldBack.at(-1)!.push(error) > 0;
    const frame = this.#frames.at(-1);
    if (frame && !isAssertion) frame.hasCrashed = true;
    if (frame?.resolved?.survivesFailedAssertions)
      this.survived.push(explainWithin(this.#frames, error));
    else frame?.diverted.push(explain(frame, error));
    return frame !== undefined;
  }

  /** That of the innermost step which is running. */
  get place(): Place | undefined {
    const frame = this.#frames.at(-1);
    return frame && placeOf(frame.step, frame.path);
  }

  get isAbandoned(): boolean {
    return this.#abandoned;
  }

  /** Whether a step that is still running has been charged with an uncaught error. */
  get hasCrashed(): boolean {
    return this.#frames.some(({ hasCrashed }) => hasCrashed);
  }

  /** Gives up on the running steps. Their failures so far are among the `survived`. */
  abandon(): void {
    this.#abandoned = true;
    recordLookupsIn(undefined);
    this.#frames.forEach(({ diverted }, depth) => {
      const outer = this.#frames.slice(0, depth);
      this.survived.push(...diverted.map((failure) => explainWithin(outer, failure)));
    });
  }

  /** The failure that names the running steps, if there are any. */
  overdue(message: string): Error {
    const why = this.#frames.at(-1)?.resolved?.whyUnfinished?.();
    const { heldCalls, loop } = this.#page;
    const waits = [...loop.log].slice(-3).map((obstacle) => `\n  ${obstacle}`);
    const waited = waits.length > 0 && `What it has waited for:${waits.join('')}`;
    const text = paragraphs(message, why, waited, heldCalls.isAnyHeld && WHILE_HELD);
    const error = Object.assign(new Error(text), { stack: '' });
    return explainWithin(this.#frames, error);
  }

  async #runFrame(frame: Frame): Promise<void> {
    this.#frames.push(frame);
    this.lookups.push(frame.lookups);
    this.#focus();
    try {
      await this.#execute(frame);
    } catch (thrown) {
      if (this.#abandoned || (thrown instanceof SkipSignal && frame.diverted.length === 0))
        throw thrown;
      if (!(thrown instanceof SkipSignal)) frame.diverted.push(explain(frame, thrown));
    } finally {
      this.#frames.splice(this.#frames.indexOf(frame), 1);
      this.#focus();
    }
    const [first, ...others] = frame.diverted;
    if (!first) return;
    throw others.length === 0
      ? first
      : new Failure(
          first.places,
          [first, ...others].map(({ details }) => details).join('\n\nAlso:\n'),
          first.cause,
          first.definition,
        );
  }

  async #execute(frame: Frame): Promise<void> {
    await Promise.resolve();
    if (this.#frames.length > DEEPEST_NESTING + 1) throw new Error(TOO_DEEP);
    const resolved = resolveNow(frame.step, frame.kind, this.#library(), this.#context.variables);
    const place = this.definitions.push(resolved.key) - 1;
    const choose = (): ResolvedStep => {
      frame.resolved = chosenOn(this.#page, resolved);
      this.definitions[place] = frame.resolved.key;
      return frame.resolved;
    };
    frame.resolved = resolved;
    if (resolved.choose) await this.#page.catchUp();
    const { body, retry } = choose();
    const invoke = async (): Promise<void> => {
      const chosen = choose();
      if (chosen.body) return this.#runBody(chosen.body);
      const args = await chosen.prepare(this.#context);
      const start = (): unknown => chosen.invoke(this.#context, args);
      const isOurs = chosen.source?.startsWith('@ember-yadda/');
      if (!this.#abandoned) await this.#page.withMatchesAmong(isOurs ? args : [], start);
    };
    if (body && !resolved.timing) return (this.#logReading(frame), invoke());

    this.#page.startStep(!frame.resolved.key.startsWith('Then'));
    await runTurn({
      page: this.#page,
      step: frame.step,
      resolved: { ...resolved, retry },
      lookAhead: this.#setting.lookAhead(),
      // A package's step fails by throwing, so an assertion that fails meanwhile is somebody else's.
      attempt: (isRepeated) => (isRepeated ? this.#try(invoke, !frame.resolved!.source) : invoke()),
      mayRepeat: () => this.#mayRepeat(),
      allow: this.#setting.allow,
    });
    this.#logReading(frame);
    if (this.#abandoned) return;
    if (frame.nested.size > 0) {
      await Promise.allSettled(frame.nested);
      throw new Error(
        'The step returned before a step or an action that it started had finished. Await this.run(), this.eventually() and the methods of a target.',
      );
    }
    // An enclosing function may have work of its own pending, which it releases after this step.
    if (this.#frames.every((outer) => outer === frame || outer.resolved?.body))
      await this.#host.pendingWork?.();
  }

  async #runBody(body: GherkinBody): Promise<void> {
    const lost = lostStepIn(body, this.#library());
    if (lost) throw lost;
    const { steps, path } = body;
    const kinds = impliedKinds(steps);
    for (const [at, step] of steps.entries())
      if (!this.#abandoned) await this.run(step, path, kinds[at]);
  }

  #logReading(frame: Frame): void {
    const read = frame.resolved?.reading?.step;
    if (!read || frame.resolved?.timing || this.#abandoned) return;
    const subject = frame === this.#frames[0] ? '' : `"${lineOf(frame.step)}" was `;
    this.#context.log(`${subject}read as: ${lineOf(read)}`);
  }

  #focus(): void {
    if (this.#abandoned) return;
    const frame = this.#frames.at(-1);
    recordLookupsIn(frame?.lookups);
    if (frame) this.#context.step = lineOf(frame.step) + blockOf(frame.step);
  }
}
