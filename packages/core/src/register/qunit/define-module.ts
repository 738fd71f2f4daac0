import { LONGEST_TIMEOUT } from '../../run/time-limit.ts';
import type { ModulePlan } from '../framework.ts';
import { qunitHost, reportFailures, reportOutcome } from './qunit-test.ts';

const DEFAULT_TEST_TIMEOUT = 60_000;

/** Steps have time limits of their own, so QUnit's is held off while they run. */
async function withoutTestTimeout(
  qunit: QUnit,
  assert: Assert,
  work: () => Promise<void>,
): Promise<void> {
  assert.timeout(LONGEST_TIMEOUT);
  await work();
  assert.timeout(qunit.config.testTimeout ?? DEFAULT_TEST_TIMEOUT);
}

export function defineQUnitModule(qunit: QUnit, plan: ModulePlan): void {
  qunit.module(plan.name, (hooks) => {
    hooks.after(function (this: object, assert) {
      return withoutTestTimeout(qunit, assert, async () => {
        reportFailures(assert, (await plan.finish?.(qunitHost(this, assert))) ?? []);
      });
    });

    for (const test of plan.tests) {
      if (test.skipped) {
        qunit.test.skip(test.name);
        continue;
      }
      const body = function (this: object, assert: Assert): Promise<void> {
        return withoutTestTimeout(qunit, assert, async () => {
          reportOutcome(assert, await test.run(qunitHost(this, assert)));
        });
      };
      if (test.only) qunit.test.only(test.name, body);
      else qunit.test(test.name, body);
    }
  });
}
