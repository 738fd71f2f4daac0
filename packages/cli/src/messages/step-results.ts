// An attempt's stages as Cucumber's results. Reports take the worst of them for the verdict, so
// that one has to agree with the runner's.
import {
  TestStepResultStatus as Status,
  TimeConversion,
  type TestStepResult,
} from '@cucumber/messages';
import {
  paragraphs,
  type SentAttempt,
  type SentFailure,
  type SentStage,
} from '@ember-yadda/core/-private/events';
import { EXPECTED_FAILURE } from './run-info.ts';

/** `not run` is for a scenario that was selected and never came back. */
export type Attempt = Omit<SentAttempt, 'status'> & { status: SentAttempt['status'] | 'not run' };

const STATUSES = {
  passed: Status.PASSED,
  failed: Status.FAILED,
  skipped: Status.SKIPPED,
  undefined: Status.UNDEFINED,
  ambiguous: Status.AMBIGUOUS,
};

export function describeFailures(
  failures: SentFailure[],
  type = 'Failure',
): Pick<TestStepResult, 'message' | 'exception'> {
  const message = paragraphs(...failures.map((failure) => failure.message));
  const stackTrace = paragraphs(message, ...failures.map(({ trace }) => trace));
  return { message, exception: { type, message, stackTrace } };
}

function stageThatSaysWhy({ before, steps, after }: Attempt): SentStage {
  return [before, ...steps].find(({ status }) => status === 'skipped') ?? after;
}

export function resultOf(stage: SentStage, attempt: Attempt): TestStepResult {
  const duration = TimeConversion.millisecondsToDuration(stage.duration);
  const { status, expectedFailure, skipReason = '' } = attempt;
  if (stage.failures.length > 0) {
    if (status === 'failed')
      return { duration, status: STATUSES[stage.status], ...describeFailures(stage.failures) };
    const note = { message: `Failed as ${expectedFailure} expects.`, trace: '' };
    const described = describeFailures([note, ...stage.failures], EXPECTED_FAILURE);
    return { duration, status: Status.SKIPPED, ...described };
  }
  if (status === 'not run' && stage === attempt.before)
    return {
      duration,
      status: Status.PENDING,
      message: 'This scenario was selected, but it did not run.',
    };
  if (status === 'skipped' && stage === stageThatSaysWhy(attempt))
    return { duration, status: Status.SKIPPED, message: skipReason };
  // Having no hooks to run is no reason to call a scenario skipped.
  const isHook = stage === attempt.before || stage === attempt.after;
  const ran = status === 'passed' || status === 'failed';
  return { duration, status: isHook && ran ? Status.PASSED : STATUSES[stage.status] };
}

/** For a scenario that no browser has reported. */
export function attemptWithoutRun(stepCount: number, skipReason?: string): Attempt {
  const stage = (): SentStage => ({
    status: 'skipped',
    duration: 0,
    failures: [],
    attachments: [],
    definitions: [],
  });
  return {
    attempt: 0,
    startedAt: Date.now(),
    before: stage(),
    steps: Array.from({ length: stepCount }, stage),
    after: stage(),
    status: skipReason === undefined ? 'not run' : 'skipped',
    skipReason,
    willBeRetried: false,
  };
}

/** A legacy suite's own runner may add or drop steps. What they did then counts as the set-up's. */
export function withStepCount(attempt: Attempt, count: number): Attempt {
  if (attempt.steps.length === count) return attempt;
  const stages = [attempt.before, ...attempt.steps];
  const failures = stages.flatMap((stage) => stage.failures);
  const before: SentStage = {
    ...attempt.before,
    ...(failures.length > 0 && { status: 'failed', failures }),
    duration: stages.reduce((sum, { duration }) => sum + duration, 0),
    attachments: stages.flatMap((stage) => stage.attachments),
  };
  const status = attempt.status === 'passed' ? 'passed' : 'skipped';
  const steps = attemptWithoutRun(count).steps.map((step): SentStage => ({ ...step, status }));
  return { ...attempt, before, steps };
}
