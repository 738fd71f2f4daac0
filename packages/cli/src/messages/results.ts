// Reads the stream back, as the verdicts that the terminal and our own formats show.
import {
  getWorstTestStepResult,
  TestStepResultStatus as Status,
  TimeConversion,
  type Envelope,
  type Pickle,
  type TestCaseFinished,
  type TestCaseStarted,
  type TestStepResult,
} from '@cucumber/messages';
import { Query } from '@cucumber/query';
import { paragraphs } from '@ember-yadda/core/-private/events';
import { remember } from '../storage/remember.ts';
import {
  CONSOLE_LOG,
  EXPECTED_FAILURE,
  runInfoIn,
  STRAY_LOG,
  TRACE,
  TRACE_FILE,
  WARNING,
  WHOLE_RUN,
  type RunInfo,
} from './run-info.ts';

export const VERDICTS = [
  'failed',
  'not run',
  'flaky',
  'failed as expected',
  'skipped',
  'passed',
] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface ScenarioResult {
  pickle: Pickle;
  line: number;
  featureTitle: string;
  worker?: string;
  /** The worker, without its number among parallel ones. */
  browser?: string;
  testCaseId: string;
  lastAttempt: TestCaseStarted;
  verdict: Verdict;
  /** Why it was skipped, or what failed in the last attempt. */
  messages: string[];
  /** What failed in each attempt before that. */
  earlierFailures: string[];
  attempts: number;
  /** In milliseconds, of the last attempt. */
  duration: number;
  /** Of the last attempt, without hooks. */
  steps: TestStepResult[];
  console: string[];
}

function verdictOf(results: TestStepResult[], attempts: number): Verdict {
  const { status } = getWorstTestStepResult(results);
  if (status === Status.PASSED) return attempts > 1 ? 'flaky' : 'passed';
  if (status === Status.PENDING) return 'not run';
  if (status !== Status.SKIPPED) return 'failed';
  const isExpected = results.some(({ exception }) => exception?.type === EXPECTED_FAILURE);
  return isExpected ? 'failed as expected' : 'skipped';
}

export function isFailure({ verdict }: ScenarioResult): boolean {
  return verdict === 'failed' || verdict === 'not run';
}

export class Results {
  readonly query = new Query();
  readonly scenarios: ScenarioResult[] = [];
  /** Failures that belong to no scenario. */
  readonly problems: { path?: string; message: string }[] = [];
  info: RunInfo = {};
  /** The browser's log from outside any scenario. */
  readonly console: string[] = [];
  readonly warnings = new Set<string>();
  readonly #earlierFailures = new Map<string, string[]>();

  get success(): boolean {
    return this.problems.length === 0 && !this.scenarios.some(isFailure);
  }

  get hasSeveralBrowsers(): boolean {
    return new Set(this.scenarios.flatMap(({ browser }) => browser ?? [])).size > 1;
  }

  /** In milliseconds, once the run has finished. */
  get duration(): number {
    const duration = this.query.findTestRunDuration();
    return duration ? TimeConversion.durationToMilliseconds(duration) : 0;
  }

  /** What has failed in each attempt that was tried again, so far. */
  earlierFailuresOf(testCaseId: string): string[] {
    return remember(this.#earlierFailures, testCaseId, () => []);
  }

  update(envelope: Envelope): void {
    // These are large, and the query would keep them until the run has ended.
    if ([TRACE, TRACE_FILE].includes(envelope.attachment?.mediaType ?? '')) return;
    this.query.update(envelope);
    this.info = runInfoIn(envelope) ?? this.info;
    const { attachment, testCaseFinished, testRunHookFinished: hook } = envelope;
    if (attachment?.mediaType === STRAY_LOG) this.console.push(attachment.body);
    if (attachment?.mediaType === WARNING) this.warnings.add(attachment.body);
    if (testCaseFinished) this.#conclude(testCaseFinished);
    if (hook?.result.status === Status.FAILED) {
      const uri = this.query.findHookBy(hook)?.sourceReference.uri;
      const message = hook.result.message ?? '';
      this.problems.push({ path: uri === WHOLE_RUN ? undefined : uri, message });
    }
  }

  #conclude(finished: TestCaseFinished): void {
    const { query } = this;
    const started = query.findTestCaseStartedBy(finished)!;
    const stages = query.findTestStepFinishedAndTestStepBy(started);
    const results = stages.map(([{ testStepResult }]) => testStepResult);
    const messages = results.flatMap(({ message }) => message ?? []);
    const { testCaseId, workerId } = started;
    const earlierFailures = this.earlierFailuresOf(testCaseId);
    if (finished.willBeRetried) return void earlierFailures.push(paragraphs(...messages));

    const pickle = query.findPickleBy(started)!;
    const verdict = verdictOf(results, started.attempt + 1);
    this.scenarios.push({
      pickle,
      line: query.findLocationOf(pickle)?.line ?? 1,
      featureTitle: query.findLineageBy(pickle)?.feature?.name || pickle.uri,
      worker: workerId,
      browser: workerId?.replace(/ \d+$/, ''),
      testCaseId,
      lastAttempt: started,
      verdict,
      messages,
      earlierFailures,
      attempts: started.attempt + 1,
      duration: TimeConversion.durationToMilliseconds(query.findTestCaseDurationBy(started)!),
      steps: results.filter((_, at) => stages[at]![1].pickleStepId),
      console: stages
        .slice(-1)
        .flatMap(([stage]) => query.findAttachmentsBy(stage))
        .flatMap(({ fileName, body }) => (fileName === CONSOLE_LOG ? [body] : [])),
    });
  }
}
