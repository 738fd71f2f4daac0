// Accounts for the scenarios that one page was given: each ends as a result, or as not run.
import type { PageMessage } from '@ember-yadda/core/-private/events';
import { CONSOLE_LOG, STRAY_LOG, WARNING } from '../messages/run-info.ts';
import type { RunWriter } from '../messages/run-writer.ts';
import { attemptWithoutRun, withStepCount, type Attempt } from '../messages/step-results.ts';
import type { Case } from '../select/app-features.ts';
import { byFile } from '../select/divide.ts';
import type { SentTrace } from '../trace/trace-data.ts';
import { TraceWriter } from '../trace/trace-writer.ts';
import type { SourceFrames } from './source-frames.ts';
import type { TestResult } from './testem-protocol.ts';

const NOT_LOADED = [
  'The test page never loaded it. On Vite, check that the plugin is in the Vite config and that',
  'the glob in tests/index.html matches this file. With --dist, build again.',
].join('\n');
const STALE =
  'It has changed since the build, or the build read it with other options. Build again.';
const UNREPORTED = 'Is there a QUnit.only or an it.only, or a filter in the test_page of testem?';

const placeOf = ({ pickle, scenario }: Case): string => `${pickle.uri}:${scenario.line}`;

export interface LedgerSettings {
  writer: RunWriter;
  frames: SourceFrames;
  /** The folder of the build. */
  dist: string;
}

export class PageLedger {
  readonly #name: string;
  readonly #writer: RunWriter;
  readonly #frames: SourceFrames;
  readonly #traces: TraceWriter;
  readonly #cases: Map<string, Case>;
  /** Those without a result, in the order of the plan. */
  readonly #open: Set<Case>;
  /** Scenarios that are skipped beforehand come in first, and wait here for their turn. */
  readonly #skipped = new Map<Case, Attempt>();
  readonly #features = new Map<string, 'loaded' | 'stale' | 'failed'>();
  /** The runner's failures, until the framework has reported them as well. */
  readonly #failures = new Set<{ message: string }>();
  /** A result waits for the framework's own, which may know of a failure in a global hook. */
  #held: { one: Case; attempt: Attempt } | undefined;

  constructor(name: string, cases: Case[], { writer, frames, dist }: LedgerSettings) {
    this.#traces = new TraceWriter(writer, dist);
    this.#frames = frames;
    this.#name = name;
    this.#writer = writer;
    this.#cases = new Map(cases.map((one) => [placeOf(one), one]));
    this.#open = new Set(cases);
  }

  receive(message: PageMessage): void {
    if (message.type === 'attempt') {
      const one = this.#cases.get(`${message.path}:${message.line}`)!;
      const { attempt, trace } = message;
      if (trace)
        attempt.before.attachments.push(
          ...this.#traces.attachmentsFor(trace as SentTrace, one.pickle, attempt),
        );
      this.#attempt(one, withStepCount(attempt, one.pickle.steps.length));
    }
    if (message.type === 'warning') {
      const { text, namesBrowser } = message;
      this.#writer.attachToRun(namesBrowser ? `${this.#name}: ${text}` : text, WARNING);
    }
    if (message.type === 'loaded')
      this.#features.set(message.path, message.isStale ? 'stale' : 'loaded');
    if (message.type === 'definitions')
      for (const definition of message.definitions) this.#writer.definition(definition);
    if (message.type === 'feature-failed') {
      const { path, failure } = message;
      this.#features.set(path, 'failed');
      this.#failures.add({ ...failure });
      this.#frames.locate(failure);
      this.#writer.problem({ title: `${path} has failed.`, details: failure.message, path });
    }
  }

  reconcile({ name, failure, console }: TestResult): void {
    const held = this.#held;
    const isOwn = held && name.includes(held.one.scenario.title);
    if (failure !== undefined && !this.#isKnown(failure)) {
      if (!isOwn) this.#writer.problem({ title: name.trim(), details: failure });
      else {
        const message = `Outside the scenario's steps and hooks\n  ${placeOf(held.one)}\n\n  ${failure}`;
        held.attempt.after.failures.push({ message, trace: '' });
        held.attempt.status = held.attempt.after.status = 'failed';
      }
    }
    const body = console.join('\n');
    if (!isOwn) return void (body && this.#writer.attachToRun(body, STRAY_LOG));
    if (body)
      held.attempt.after.attachments.push({ body, mediaType: 'text/plain', fileName: CONSOLE_LOG });
    this.#release();
  }

  /** @param isExplained Whether the run has already said why the page ended early. */
  close(isExplained: boolean): void {
    this.#release();
    this.#writeSkipped();
    for (const [{ feature }, missed] of byFile(isExplained ? [] : [...this.#open])) {
      const { path } = feature;
      const state = this.#features.get(path);
      if (state === 'failed') continue;
      const loaded = `${missed.map(placeOf).join('\n')}\n\n${UNREPORTED}`;
      const title = `${state === 'loaded' ? 'Scenarios of ' : ''}${path} did not run.`;
      const details = state ? { loaded, stale: STALE }[state] : NOT_LOADED;
      this.#writer.problem({ title, details, path });
    }
    for (const { pickle } of this.#open)
      this.#writer.attempt(pickle, attemptWithoutRun(pickle.steps.length), this.#name);
  }

  #attempt(one: Case, attempt: Attempt): void {
    this.#release();
    const { status, before, steps, after, willBeRetried } = attempt;
    if (status === 'skipped' && before.status === 'skipped')
      return void this.#skipped.set(one, attempt);
    // A legacy suite's own runner may run a scenario several times.
    if (this.#open.has(one)) this.#writeSkipped(one);
    this.#held = { one, attempt };
    const failures = [before, ...steps, after].flatMap((stage) => stage.failures);
    if (status === 'failed' && !willBeRetried) this.#failures.add({ ...failures[0]! });
    for (const failure of failures) this.#frames.locate(failure);
    if (willBeRetried) this.#release();
    else this.#open.delete(one);
  }

  #isKnown(text: string): boolean {
    const known = [...this.#failures].findLast(({ message }) => text.includes(message));
    return known !== undefined && this.#failures.delete(known);
  }

  #writeSkipped(upTo?: Case): void {
    for (const one of this.#open) {
      if (one === upTo) return;
      const attempt = this.#skipped.get(one);
      if (attempt && this.#open.delete(one)) this.#writer.attempt(one.pickle, attempt, this.#name);
    }
  }

  #release(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) this.#writer.attempt(held.one.pickle, held.attempt, this.#name);
  }
}
