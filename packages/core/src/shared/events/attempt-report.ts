// What happened in one attempt at a scenario. Every report is made from these.
import { indent } from '../text/layout.ts';
import type { Failure } from './failure.ts';

export interface Attachment {
  data: string | Uint8Array;
  mediaType: string;
  fileName?: string;
}

export interface StageReport {
  status: 'passed' | 'failed' | 'skipped' | 'undefined' | 'ambiguous';
  /** In milliseconds. */
  duration: number;
  failures: Failure[];
  attachments: Attachment[];
  /** What the trace's recorder has made of it. */
  record?: unknown;
}

export interface StepReport extends StageReport {
  /** The key of the definition that matched. */
  definition?: string;
  /** The keys of the definitions that it ran in turn. */
  nestedDefinitions: string[];
}

export interface AttemptReport {
  /** Counted from 0. */
  attempt: number;
  /** In milliseconds since the epoch. */
  startedAt: number;
  /** The set-up, the before-hooks, and whatever else comes ahead of the steps. */
  before: StageReport;
  /** One for each of the scenario's steps. Those that were not reached are skipped. */
  steps: StepReport[];
  /** Teardowns and after-hooks. An expected failure that passed fails here. */
  after: StageReport;
  /** The verdict. An expected failure has passed, although one of its steps has failed. */
  status: 'passed' | 'failed' | 'skipped';
  skipReason?: string;
  /** The annotation by which it failed as expected. */
  expectedFailure?: string;
  willBeRetried: boolean;
}

// Taken as the tests load, since a hook may install fake timers.
const [origin, now] = [performance.timeOrigin, performance.now.bind(performance)];

export function emptyStage(): StageReport {
  return { status: 'skipped', duration: 0, failures: [], attachments: [] };
}

export function emptyReport(stepCount: number, attempt = 0): AttemptReport {
  return {
    attempt,
    startedAt: origin + now(),
    before: emptyStage(),
    steps: Array.from({ length: stepCount }, () => ({ ...emptyStage(), nestedDefinitions: [] })),
    after: emptyStage(),
    status: 'skipped',
    willBeRetried: false,
  };
}

export function failuresIn({ before, steps, after }: AttemptReport): Failure[] {
  return [before, ...steps, after].flatMap(({ failures }) => failures);
}

/** @param earlier What has failed in each attempt before the last. */
export function describeAttempts(earlier: string[], last?: string): string[] {
  return earlier.map(
    (text, at) =>
      `Attempt ${at + 1} failed${text === last ? ' in the same way.' : `:\n${indent(text)}`}`,
  );
}
