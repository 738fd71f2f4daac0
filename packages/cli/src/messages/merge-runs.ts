// Makes one run of several saved ones.
import { TimeConversion, type Envelope, type Pickle } from '@cucumber/messages';
import { missingShards } from './check-shards.ts';
import { describeThisMachine } from './meta.ts';
import { runInfoIn, TRACE_FILE } from './run-info.ts';
import { RunWriter } from './run-writer.ts';
import type { SavedRun } from './saved-run.ts';
import { attemptWithoutRun } from './step-results.ts';

/** Names what any of the runs may hold, and the merged one must hold once. */
function sharedKeyOf(envelope: Envelope): string | undefined {
  const { source, gherkinDocument, parseError, pickle, stepDefinition, hook } = envelope;
  const name = (source ?? gherkinDocument ?? parseError?.source)?.uri;
  const key = name ?? (pickle ?? stepDefinition ?? hook)?.id;
  return key && `${Object.keys(envelope)[0]} ${key}`;
}

/** Leaves out the scenarios that a run was cut short in, and returns all that have no result. */
function finishedPartOf({ envelopes }: SavedRun): { events: Envelope[]; unfinished: Pickle[] } {
  const caseOfAttempt = new Map<string, string>();
  const finished = new Set<string | undefined>();
  for (const { testCaseStarted: start, testCaseFinished: end } of envelopes) {
    if (start) caseOfAttempt.set(start.id, start.testCaseId);
    if (end && !end.willBeRetried) finished.add(caseOfAttempt.get(end.testCaseStartedId));
  }
  const events = envelopes.filter((envelope) => {
    const { meta, testRunStarted, testRunFinished, testCase, testCaseStarted } = envelope;
    if (meta ?? testRunStarted ?? testRunFinished ?? runInfoIn(envelope)) return false;
    const { testCaseStartedId = '' } = Object(Object.values(envelope)[0]) as Record<string, string>;
    const id = testCase?.id ?? testCaseStarted?.testCaseId ?? caseOfAttempt.get(testCaseStartedId);
    return id ? finished.has(id) : !sharedKeyOf(envelope);
  });
  const ran = new Set(events.map(({ testCase }) => testCase?.pickleId));
  const pickles = envelopes.flatMap(({ pickle }) => pickle ?? []);
  return { events, unfinished: pickles.filter(({ id }) => !ran.has(id)) };
}

function inRun(id: string, envelope: Envelope): Envelope {
  const [kind, message] = (Object.entries(envelope)[0] ?? []) as [string?, unknown?];
  return kind && 'testRunStartedId' in Object(message)
    ? { [kind]: { ...(message as object), testRunStartedId: id } }
    : envelope;
}

function timesIn(envelopes: Envelope[]): number[] {
  return envelopes
    .flatMap((one) => one.testRunStarted ?? one.testCaseFinished ?? one.testRunFinished ?? [])
    .map(({ timestamp }) => TimeConversion.timestampToMillisecondsSinceEpoch(timestamp))
    .sort((a, b) => a - b);
}

/** @param isSuccess Asked last, of what has been emitted. */
export function mergeRuns(
  runs: SavedRun[],
  emit: (envelope: Envelope) => void,
  isSuccess: () => boolean,
): void {
  const emitted = new Set<string>();
  const emitOnce = (envelope: Envelope): void => {
    const key = sharedKeyOf(envelope);
    if (!key || !emitted.has(key)) emit(envelope);
    if (key) emitted.add(key);
  };
  const all = runs.flatMap(({ envelopes }) => envelopes);
  const times = timesIn(all);
  const writer = new RunWriter(emitOnce);
  emit({ meta: all.find(({ meta }) => meta)?.meta ?? describeThisMachine() });
  for (const envelope of all) if (sharedKeyOf(envelope)) emitOnce(envelope);
  writer.start({}, times[0]);

  for (const run of runs) {
    const { events, unfinished } = finishedPartOf(run);
    for (const envelope of events) {
      const { mediaType, fileName = '', body = '' } = envelope.attachment ?? {};
      if (mediaType === TRACE_FILE) writer.traceFile(fileName, () => body);
      else emit(inRun(writer.id, envelope));
    }
    if (!run.isCutShort) continue;
    const shard = run.shard ? ` (shard ${run.shard.index}/${run.shard.total})` : '';
    writer.problem({
      title: `${run.file}${shard} is cut short.`,
      details: 'Its run stopped before it had finished. Run it again.',
    });
    for (const pickle of unfinished) writer.attempt(pickle, attemptWithoutRun(pickle.steps.length));
  }
  for (const problem of missingShards(runs)) writer.problem(problem);
  writer.finish(isSuccess(), times.at(-1));
}
