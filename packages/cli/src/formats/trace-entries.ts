// The steps of one attempt, as the trace's viewer lists them.
import {
  AttachmentContentEncoding,
  TestStepResultStatus as Status,
  TimeConversion,
  type Attachment,
  type PickleStep,
  type TestCaseStarted,
} from '@cucumber/messages';
import type { Query } from '@cucumber/query';
import { formatTable } from '@ember-yadda/core/-private/events';
import {
  CONSOLE_LOG,
  EXPECTED_FAILURE,
  isBookkeeping,
  LOG,
  TRACE_SECRETS,
} from '../messages/run-info.ts';
import type { ShownAttachment, Stage } from '../trace/entry-data.ts';
import { maskFor, maskJsonValues, passwordsWrittenIn, type Mask } from '../trace/secrets.ts';
import { timeOf } from './wording.ts';

/** A recording has all that these show, and with the passwords masked. */
const REPLACED_BY_TRACE = [CONSOLE_LOG, 'page.html', 'screenshot.png'];
const SEEING_STEP = /^Then I \$shouldOrNot see \$string/;
const FIRST_QUOTED = /(?<=^| )(?:"(.+?)"|'(.+?)'|“(.+?)”)/;

interface StageSettings {
  mask: Mask;
  isRecorded: boolean;
  /** Whether there is room for an attachment of this many characters. */
  takes(this: void, length: number): boolean;
}

export function maskOf(query: Query, started: TestCaseStarted): Mask {
  const [setUp] = query.findTestStepsFinishedBy(started);
  const told = (setUp ? query.findAttachmentsBy(setUp) : [])
    .filter(({ mediaType }) => mediaType === TRACE_SECRETS)
    .flatMap(({ body }) => JSON.parse(body) as string[]);
  const mask = maskFor([
    ...told,
    ...query.findPickleBy(started)!.steps.flatMap(passwordsWrittenIn),
  ]);
  return (text) => mask(maskJsonValues(text));
}

function argumentOf({ argument }: PickleStep, mask: Mask): string | undefined {
  const rows = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => mask(value)));
  return rows ? formatTable(rows) : argument?.docString && mask(argument.docString.content);
}

function toShown(attachment: Attachment, mask: Mask): ShownAttachment {
  const { mediaType, body, contentEncoding, fileName: name = mediaType } = attachment;
  const isBinary = contentEncoding === AttachmentContentEncoding.BASE64;
  return { name, mediaType, body: isBinary ? `data:${mediaType};base64,${body}` : mask(body) };
}

export function stagesOf(query: Query, started: TestCaseStarted, settings: StageSettings): Stage[] {
  const { mask, isRecorded, takes } = settings;
  const { uri } = query.findPickleBy(started)!;
  return query.findTestStepFinishedAndTestStepBy(started).map(([finished, testStep], index) => {
    const { status, exception, duration, message } = finished.testStepResult;
    const pickleStep = query.findPickleStepBy(testStep);
    const step = pickleStep && query.findStepBy(pickleStep);
    const key = query.findUnambiguousStepDefinitionBy(testStep)?.pattern.source ?? '';
    const text = pickleStep
      ? mask(`${step?.keyword ?? ''}${pickleStep.text}`)
      : (query.findHookBy(testStep)?.name ?? 'Hook');
    const attachments = query
      .findAttachmentsBy(finished)
      .filter((attachment) => !isBookkeeping({ attachment }))
      .filter(({ fileName = '' }) => !isRecorded || !REPLACED_BY_TRACE.includes(fileName));
    const failedAsExpected = status === Status.SKIPPED && exception?.type === EXPECTED_FAILURE;
    return {
      index,
      text,
      argument: pickleStep && argumentOf(pickleStep, mask),
      place: step && `${uri}:${step.location.line}`,
      status: failedAsExpected ? 'failed as expected' : status.toLowerCase(),
      time: timeOf(TimeConversion.durationToMilliseconds(duration)),
      message: message && mask(message),
      seenText: SEEING_STEP.test(key) ? FIRST_QUOTED.exec(text)?.slice(1).join('') : undefined,
      log: attachments.flatMap(({ mediaType, body }) => (mediaType === LOG ? mask(body) : [])),
      attachments: attachments
        .filter(({ mediaType, body }) => mediaType !== LOG && takes(body.length))
        .map((attachment) => toShown(attachment, mask)),
    };
  });
}
