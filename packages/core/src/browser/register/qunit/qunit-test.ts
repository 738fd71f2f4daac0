// Lends one QUnit test to the runner. QUnit has no public way to hold back a failed assertion or
// to skip a running test, so this file reaches into `assert.test`.
import { comparisonIn, type Failure } from '../../../shared/events/failure.ts';
import type { Host, Receiver } from '../../../shared/model/host.ts';
import type { Outcome } from '../../run/run-scenario.ts';
import { betweenTests } from './between-tests.ts';
import { countAsRun, type CountedTest } from './module-counts.ts';

interface Result {
  result: boolean;
  message?: string;
  actual?: unknown;
  expected?: unknown;
  negative?: boolean;
  source?: string;
}

interface QUnitTest extends CountedTest {
  /** What `assert.expect()` was given. */
  expected: number | null;
  assertions: object[];
  /** What `assert.step()` was given, and `assert.verifySteps()` has not taken. */
  steps: string[];
  stepsCount: number;
  testEnvironment: object;
  testReport: { skipped: boolean };
  pushFailure(this: void, message: string, source?: string): void;
  pushResult(this: QUnitTest, result: Result): void;
}

const testOf = (assert: Assert): QUnitTest => (assert as unknown as { test: QUnitTest }).test;

function toError({ message, actual, expected, negative, source }: Result): Error {
  const error = new Error(
    message?.replace(/^global failure: /, 'Uncaught ') ||
      (negative ? 'The values should differ.' : 'An assertion failed.'),
  );
  return Object.assign(
    error,
    { actual, expected },
    source && { stack: source },
    negative && { showDiff: false },
  );
}

/** Lets a listener see each result first, and keep it from QUnit by returning true. */
function intercept(test: QUnitTest, listener: (result: Result) => boolean): () => void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- put back as it was
  const { pushResult } = test;
  test.pushResult = (result) => {
    if (!listener(result)) pushResult.call(test, result);
  };
  return () => {
    test.pushResult = pushResult;
  };
}

/** Makes `assert.async()` hold up its step, where QUnit would hold up only the end of the test. */
function trackAsync(assert: Assert): () => Promise<unknown> | undefined {
  const pending: Promise<void>[] = [];
  assert.async = (calls = 1) => {
    let release: () => void;
    pending.push(new Promise((resolve) => (release = resolve)));
    return () => {
      if (--calls === 0) release();
    };
  };
  return () => (pending.length > 0 ? Promise.all(pending.splice(0)) : undefined);
}

const logLines = new WeakSet<object>();

/** QUnit has only assertions to make a log of. */
function log(test: QUnitTest, message: string): void {
  test.pushResult({ result: true, message });
  logLines.add(test.assertions.at(-1)!);
}

function divert(assert: Assert, { fail, limit }: Receiver): () => void {
  const test = testOf(assert);
  const { pushFailure } = test;
  const stopIntercepting = intercept(test, (result) => {
    if (!result.result) fail(toError(result), !result.message?.startsWith('global failure: '));
    return !result.result;
  });
  // QUnit's own verdicts come this way. Unlike an assertion, they are not tried again.
  test.pushFailure = (message, source) => fail(toError({ result: false, message, source }));
  // QUnit's timer would end the test in the middle of a step.
  assert.timeout = limit;
  return () => {
    stopIntercepting();
    test.pushFailure = pushFailure;
    Reflect.deleteProperty(assert, 'timeout');
  };
}

/** Whatever makes QUnit end the test, it gives no verdict before `work` has. */
export function holdVerdict(assert: Assert, work: Promise<unknown>): void {
  const test = testOf(assert);
  const finish = test.finish.bind(test);
  test.finish = () => work.then(finish, finish);
}

function qunitHost(qunit: QUnit, context: object, assert: Assert): Host {
  const test = testOf(assert);
  return {
    context,
    assert,
    log: (message) => log(test, message),
    pendingWork: trackAsync(assert),
    untrackWork: () => Reflect.deleteProperty(assert, 'async'),
    divert: (receiver) => divert(assert, receiver),
    async startAfresh(fresh) {
      const used = test.testEnvironment;
      Object.assign(test, { testEnvironment: fresh, expected: null, steps: [], stepsCount: 0 });
      for (const assertion of test.assertions) logLines.add(assertion);
      await betweenTests(qunit, assert, used, fresh);
    },
  };
}

/** Afterwards `assert.async()` is QUnit's again, for the hooks that QUnit runs itself. */
export async function lendTest<Returned>(
  qunit: QUnit,
  context: object,
  assert: Assert,
  borrow: (host: Host) => Returned,
): Promise<Awaited<Returned>> {
  const host = qunitHost(qunit, context, assert);
  try {
    return await borrow(host);
  } finally {
    host.untrackWork?.();
  }
}

export function reportFailures(assert: Assert, failures: Failure[]): void {
  for (const { message, cause, trace, places } of failures) {
    const source = trace || places.at(-1)?.at || ' ';
    testOf(assert).pushResult({ result: false, message, source, ...comparisonIn(cause) });
  }
}

export function reportOutcome(assert: Assert, { failures, skipReason }: Outcome): void {
  reportFailures(assert, failures);
  const test = testOf(assert);
  // `assert.expect()` counts what the steps assert, and not our log.
  if (typeof test.expected === 'number')
    test.assertions = test.assertions.filter((assertion) => !logLines.has(assertion));
  if (skipReason === undefined) return;
  test.pushResult({ result: true, message: `Skipped: ${skipReason}` });
  test.skip = test.testReport.skipped = true;
  countAsRun(test);
  // Reporters would hide a later failure, in a global hook say, behind the skip.
  intercept(test, ({ result }) => {
    if (!result) test.skip = test.testReport.skipped = false;
    return false;
  });
}
