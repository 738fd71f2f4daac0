// From the runner's reports to plain data.
import { comparisonIn, type Failure } from '../../shared/events/failure.ts';
import type {
  Attachment,
  AttemptReport,
  StageReport,
  StepReport,
} from '../../shared/events/attempt-report.ts';
import type {
  SentAttachment,
  SentAttempt,
  SentFailure,
  SentStage,
} from '../../shared/events/protocol.ts';
import { describeValue } from '../../shared/text/describe-value.ts';

function comparisonOf(cause: unknown): SentFailure['comparison'] {
  const values = comparisonIn(cause);
  if (!values) return undefined;
  const { expected, actual } = values;
  return typeof expected === 'string' && typeof actual === 'string'
    ? { expected, actual }
    : { expected: describeValue(expected), actual: describeValue(actual) };
}

export function toSentFailure({ message, trace, cause }: Failure): SentFailure {
  // A failed check says all in its message. A stack helps with the other errors.
  const isCheck = (cause as Error | undefined)?.name === 'AssertionError';
  return { message, trace: isCheck ? '' : trace, comparison: comparisonOf(cause) };
}

function toSentAttachment({ data, ...rest }: Attachment): SentAttachment {
  if (typeof data === 'string') return { ...rest, body: data };
  const body = btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  return { ...rest, body, isBase64: true };
}

export function toSentAttempt(report: AttemptReport, withAttachments: boolean): SentAttempt {
  const toSentStage = (stage: StageReport & Partial<StepReport>): SentStage => ({
    status: stage.status,
    duration: stage.duration,
    failures: stage.failures.map(toSentFailure),
    attachments: withAttachments ? stage.attachments.map(toSentAttachment) : [],
    definitions: stage.definition ? [stage.definition, ...(stage.nestedDefinitions ?? [])] : [],
  });
  return {
    ...report,
    before: toSentStage(report.before),
    steps: report.steps.map(toSentStage),
    after: toSentStage(report.after),
  };
}
