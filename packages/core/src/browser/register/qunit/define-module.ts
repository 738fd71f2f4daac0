import { LONGEST_TIMEOUT } from '../../../shared/model/options.ts';
import type { ModulePlan, RunTest, TestPlan } from '../framework.ts';
import { defineCounted } from './module-counts.ts';
import { holdVerdict, lendTest, reportFailures, reportOutcome } from './qunit-test.ts';

const DEFAULT_TEST_TIMEOUT = 60_000;

/** Steps have time limits of their own, so QUnit's is held off while they run. */
async function withoutTestTimeout(
  qunit: QUnit,
  assert: Assert,
  work: () => Promise<void>,
): Promise<void> {
  assert.timeout(LONGEST_TIMEOUT);
  // A legacy suite's own test need not wait for its scenario.
  const release = assert.async();
  const working = work();
  holdVerdict(assert, working);
  await working.finally(() => {
    // In this order, since QUnit has one timer for its limit and for going on.
    assert.timeout(qunit.config.testTimeout ?? DEFAULT_TEST_TIMEOUT);
    release();
  });
}

export function runInQUnitTest(qunit: QUnit, context: object, run: RunTest): Promise<void> {
  const { assert } = qunit.config.current as { assert: Assert };
  return withoutTestTimeout(qunit, assert, async () => {
    reportOutcome(assert, await lendTest(qunit, context, assert, run));
  });
}

function defineTest(qunit: QUnit, test: TestPlan): void {
  if (test.skipped) return qunit.test.skip(test.name);
  const body = function (this: object): Promise<void> {
    return runInQUnitTest(qunit, this, test.run);
  };
  defineCounted(qunit, () =>
    test.only ? qunit.test.only(test.name, body) : qunit.test(test.name, body),
  );
}

export function defineQUnitModule(qunit: QUnit, plan: ModulePlan): void {
  qunit.module(plan.name, function (this: unknown, hooks) {
    hooks.after(function (this: object, assert) {
      return withoutTestTimeout(qunit, assert, async () => {
        reportFailures(
          assert,
          (await lendTest(qunit, this, assert, (host) => plan.finish?.(host))) ?? [],
        );
      });
    });

    // QUnit drops the others too, but would wait for those defined earlier to run the hook above.
    const chosen = plan.tests.filter((test) => !test.skipped && test.only);
    for (const test of chosen.length > 0 ? chosen : plan.tests) defineTest(qunit, test);
    plan.defineTests?.call(this, hooks, (test) => defineTest(qunit, test));
  });
}
