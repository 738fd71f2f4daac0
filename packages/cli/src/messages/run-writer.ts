// Writes one run as Cucumber Messages: the one stream behind the terminal and every report.
import { createHash, randomUUID } from 'node:crypto';
import {
  AttachmentContentEncoding as Encoding,
  HookType,
  SourceMediaType,
  StepDefinitionPatternType,
  TestStepResultStatus,
  TimeConversion,
  type Envelope,
  type Pickle,
  type TestCase,
  type TestStep,
} from '@cucumber/messages';
import type { SentAttachment, SentDefinition, SentStage } from '@ember-yadda/core/-private/events';
import type { Reading } from '@ember-yadda/core/-private/reader';
import {
  COMPARISON,
  LOG,
  NESTED_DEFINITIONS,
  RUN_INFO,
  TRACE_FILE,
  WHOLE_RUN,
  type RunInfo,
} from './run-info.ts';
import { describeFailures, resultOf, type Attempt } from './step-results.ts';

/** A failure of the run, or of a feature, that belongs to no scenario. */
export interface Problem {
  title: string;
  details: string;
  path?: string;
}

const at = TimeConversion.millisecondsSinceEpochToTimestamp;
const BEFORE = { id: 'before', name: 'Set-up', type: HookType.BEFORE_TEST_CASE };
const AFTER = { id: 'after', name: 'Teardown', type: HookType.AFTER_TEST_CASE };

export class RunWriter {
  /** Starts every id of the run, so that merged runs do not clash. */
  readonly id = randomUUID().slice(0, 13);
  readonly #emit: (envelope: Envelope) => void;
  readonly #definitionIds = new Map<string, string>();
  readonly #retrying = new Map<string, { testCase: TestCase; failures: string[] }>();
  readonly #traceFiles = new Set<string>();
  #count = 0;

  constructor(emit: (envelope: Envelope) => void) {
    this.#emit = emit;
  }

  feature({ uri, text, document, errors }: Reading, pickles: Pickle[]): void {
    const mediaType = SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN;
    this.#emit({ source: { uri, data: text, mediaType } });
    if (document) this.#emit({ gherkinDocument: document });
    for (const pickle of pickles) this.#emit({ pickle });
    for (const { line, column, message } of errors)
      this.#emit({ parseError: { source: { uri, location: { line, column } }, message } });
  }

  start(info: RunInfo, time = Date.now()): void {
    for (const hook of [BEFORE, AFTER]) this.#emit({ hook: { ...hook, sourceReference: {} } });
    this.#emit({ testRunStarted: { id: this.id, timestamp: at(time) } });
    this.attachToRun(JSON.stringify(info), RUN_INFO);
  }

  attachToRun(body: string, mediaType: string): void {
    this.#attach({ body, mediaType }, { testRunStartedId: this.id });
  }

  /** Writes it only once, however many pages use it. */
  traceFile(fileName: string, base64: () => string): void {
    if (this.#traceFiles.has(fileName)) return;
    this.#traceFiles.add(fileName);
    const file = { fileName, body: base64(), isBase64: true, mediaType: TRACE_FILE };
    this.#attach(file, { testRunStartedId: this.id });
  }

  /** Returns its id, which is the same in every run. */
  definition({ key, package: uri }: SentDefinition): string {
    const known = this.#definitionIds.get(key);
    if (known) return known;
    const id = createHash('sha256').update(key).digest('hex').slice(0, 16);
    this.#definitionIds.set(key, id);
    const pattern = { source: key, type: StepDefinitionPatternType.REGULAR_EXPRESSION };
    this.#emit({ stepDefinition: { id, pattern, sourceReference: { uri } } });
    return id;
  }

  attempt(pickle: Pickle, attempt: Attempt, workerId?: string): void {
    const key = `${workerId} ${pickle.id}`;
    const { testCase, failures } = this.#retrying.get(key) ?? {
      testCase: this.#testCase(pickle, attempt),
      failures: [],
    };
    const id = this.#newId();
    let time = attempt.startedAt;
    const started = { id, testCaseId: testCase.id, attempt: failures.length, workerId };
    this.#emit({ testCaseStarted: { ...started, timestamp: at(time) } });

    const stages = [attempt.before, ...attempt.steps, attempt.after];
    stages.forEach((stage, index) => {
      const ids = { testCaseStartedId: id, testStepId: testCase.testSteps[index]!.id };
      this.#emit({ testStepStarted: { ...ids, timestamp: at(time) } });
      // The HTML report shows only the last attempt, so that one tells of the others.
      const notes = index === 1 ? failures : [];
      for (const body of notes) this.#attach({ body, mediaType: LOG }, ids);
      for (const attachment of this.#attachmentsOf(stage)) this.#attach(attachment, ids);
      time += stage.duration;
      const testStepResult = resultOf(stage, attempt);
      this.#emit({ testStepFinished: { ...ids, testStepResult, timestamp: at(time) } });
    });

    const { willBeRetried } = attempt;
    this.#emit({ testCaseFinished: { testCaseStartedId: id, willBeRetried, timestamp: at(time) } });
    if (!willBeRetried) return void this.#retrying.delete(key);
    const { message } = describeFailures(stages.flatMap((stage) => stage.failures));
    const failure = `Attempt ${failures.length + 1} failed:\n${message}`;
    this.#retrying.set(key, { testCase, failures: [...failures, failure] });
  }

  /** As a failed hook of the run, which the official formatters show. */
  problem({ title, details, path: uri = WHOLE_RUN }: Problem): void {
    const [hookId, id, timestamp] = [this.#newId(), this.#newId(), at(Date.now())];
    const type = HookType.AFTER_TEST_RUN;
    this.#emit({ hook: { id: hookId, name: title, type, sourceReference: { uri } } });
    this.#emit({ testRunHookStarted: { id, hookId, testRunStartedId: this.id, timestamp } });
    const result = {
      status: TestStepResultStatus.FAILED,
      duration: { seconds: 0, nanos: 0 },
      ...describeFailures([{ message: `${title}\n\n${details}`.trimEnd(), trace: '' }]),
    };
    this.#emit({ testRunHookFinished: { testRunHookStartedId: id, result, timestamp } });
  }

  finish(success: boolean, time = Date.now()): void {
    this.#emit({ testRunFinished: { testRunStartedId: this.id, success, timestamp: at(time) } });
  }

  #newId(): string {
    return `${this.id}-${this.#count++}`;
  }

  #testCase(pickle: Pickle, { steps }: Attempt): TestCase {
    const ownSteps = pickle.steps.map(({ id: pickleStepId }, index): TestStep => {
      const ids = steps[index]!.definitions.slice(0, 1).map((key) => this.definition({ key }));
      return {
        id: this.#newId(),
        pickleStepId,
        stepDefinitionIds: ids,
        stepMatchArgumentsLists: ids.map(() => ({ stepMatchArguments: [] })),
      };
    });
    const [before, after] = [BEFORE, AFTER].map(({ id }) => ({ id: this.#newId(), hookId: id }));
    const testCase = {
      id: this.#newId(),
      pickleId: pickle.id,
      testRunStartedId: this.id,
      testSteps: [before!, ...ownSteps, after!],
    };
    this.#emit({ testCase });
    return testCase;
  }

  #attachmentsOf({ attachments, definitions, failures }: SentStage): SentAttachment[] {
    const all = [...attachments];
    const nested = definitions.slice(1).map((key) => this.definition({ key }));
    if (nested.length > 0)
      all.push({ body: JSON.stringify(nested), mediaType: NESTED_DEFINITIONS });
    const comparison = failures.find((failure) => failure.comparison)?.comparison;
    if (comparison) all.push({ body: JSON.stringify(comparison), mediaType: COMPARISON });
    return all;
  }

  #attach({ isBase64, ...attachment }: SentAttachment, ids: Record<string, string>): void {
    const contentEncoding = isBase64 ? Encoding.BASE64 : Encoding.IDENTITY;
    this.#emit({ attachment: { ...attachment, ...ids, contentEncoding } });
  }
}
