// Accounts for the scenarios that one page was given: each ends as a result, or as not run.
import type { PageMessage, SentAttempt } from '@ember-yadda/core/-private/events';
import { CONSOLE_LOG } from '../messages/run-info.ts';
import type { RunWriter } from '../messages/run-writer.ts';
import { attemptWithoutRun } from '../messages/step-results.ts';
import type { Case } from '../select/app-features.ts';
import type { TestResult } from './testem-protocol.ts';

const NOT_LOADED = [
  'The test page never loaded it. On Vite, check that the plugin is in the Vite config and that',
  'the glob in tests/index.html takes this file. With --dist, build again.',
].join('\n');
const STALE = 'It has changed since the build, or the build read it with other options.';
const UNREPORTED = 'Is there a QUnit.only or an it.only, or a filter in the test_page of testem?';

export class PageLedger {
  readonly #name: string;
  readonly #writer: RunWriter;
  readonly #open: Map<string, Case>;
  /** Scenarios that are skipped beforehand come in first, and wait here for their turn. */
  readonly #skipped = new Map<string, SentAttempt>();
  readonly #features = new Map<string, 'loaded' | 'stale'>();
  /** A result waits for the framework's own, which may know of a failure in a global hook. */
  #held: { one: Case; attempt: SentAttempt } | undefined;
  /** Whether the runner has reported the failure that the framework is about to report. */
  #expectsFailure = false;

  constructor(name: string, cases: Case[], writer: RunWriter) {
    this.#name = name;
    this.#writer = writer;
    this.#open = new Map(cases.map((one) => [`${one.pickle.uri}:${one.scenario.line}`, one]));
  }

  receive(message: PageMessage): void {
    if (message.type === 'attempt')
      this.#attempt(`${message.path}:${message.line}`, message.attempt);
    if (message.type === 'loaded')
      this.#features.set(message.path, message.isStale ? 'stale' : 'loaded');
    if (message.type === 'definitions')
      for (const definition of message.definitions) this.#writer.definition(definition);
    if (message.type === 'feature-failed') {
      const { path, failure } = message;
      this.#expectsFailure = true;
      this.#writer.problem({ title: `${path} has failed.`, details: failure.message, path });
    }
  }

  /** Returns the console output that belongs to no scenario. */
  reconcile({ name, failure, console }: TestResult): string[] {
    const held = this.#held;
    const isOwn =
      held && held.attempt.status !== 'skipped' && name.includes(held.one.scenario.title);
    if (failure !== undefined && !this.#expectsFailure) {
      if (isOwn) this.#failAfterwards(held, failure);
      else this.#writer.problem({ title: name.trim(), details: failure });
    }
    if (failure !== undefined) this.#expectsFailure = false;
    if (!isOwn) return console;
    const log = { body: console.join('\n'), mediaType: 'text/plain', fileName: CONSOLE_LOG };
    if (console.length > 0) held.attempt.after.attachments.push(log);
    this.#release();
    return [];
  }

  /** @param isExplained Whether the run has already said why the page ended early. */
  close(isExplained: boolean): void {
    this.#release();
    this.#writeSkipped();
    const missed = [...this.#open.values()];
    const paths = new Set(isExplained ? [] : missed.map(({ pickle }) => pickle.uri));
    for (const path of paths) {
      const state = this.#features.get(path);
      const places = [...this.#open].flatMap(([place, { pickle }]) =>
        pickle.uri === path ? [place] : [],
      );
      const details = { loaded: `${places.join('\n')}\n\n${UNREPORTED}`, stale: STALE };
      const title =
        state === 'loaded' ? `Scenarios of ${path} did not run.` : `${path} did not run.`;
      this.#writer.problem({ title, details: state ? details[state] : NOT_LOADED, path });
    }
    for (const { pickle } of missed)
      this.#writer.attempt(pickle, attemptWithoutRun(pickle.steps.length), this.#name);
  }

  #attempt(place: string, attempt: SentAttempt): void {
    this.#release();
    const one = this.#open.get(place);
    if (!one) return this.#writer.problem({ title: `${place} ran more than once.`, details: '' });
    if (attempt.status === 'skipped' && attempt.before.status === 'skipped')
      return void this.#skipped.set(place, attempt);
    this.#writeSkipped(place);
    this.#held = { one, attempt };
    if (attempt.willBeRetried) return this.#release();
    this.#open.delete(place);
    if (attempt.status === 'failed') this.#expectsFailure = true;
  }

  #writeSkipped(upTo?: string): void {
    for (const [place, { pickle }] of this.#open) {
      if (place === upTo) return;
      const attempt = this.#skipped.get(place);
      if (!attempt) continue;
      this.#open.delete(place);
      this.#writer.attempt(pickle, attempt, this.#name);
    }
  }

  #failAfterwards({ one, attempt }: { one: Case; attempt: SentAttempt }, failure: string): void {
    const place = `${one.pickle.uri}:${one.scenario.line}`;
    const message = `Outside the scenario's steps and hooks\n  ${place}\n\n  ${failure}`;
    attempt.after.failures.push({ message, trace: '' });
    attempt.status = attempt.after.status = 'failed';
  }

  #release(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) this.#writer.attempt(held.one.pickle, held.attempt, this.#name);
  }
}
