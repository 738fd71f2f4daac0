import type { ModulePlan, TestPlan } from '../framework.ts';
import { mochaGlobals, type MochaContext } from './mocha-globals.ts';
import { mochaHost, throwFailures } from './mocha-test.ts';

/** Steps and hooks have time limits of their own. */
const NO_TIMEOUT = 0;

function defineTest(test: TestPlan): void {
  const { it } = mochaGlobals();
  if (test.skipped) return void it(test.name);
  (test.only ? it.only : it)(test.name, async function (this: MochaContext) {
    this.timeout(NO_TIMEOUT);
    const host = mochaHost(this);
    const { failures, skipReason } = await test.run(host);
    throwFailures(failures, host);
    if (skipReason === undefined) return;
    console.info(`${test.name}\nSkipped: ${skipReason}`);
    this.skip();
  });
}

export function defineMochaSuite(plan: ModulePlan): void {
  const mocha = mochaGlobals();
  mocha.describe(plan.name, function () {
    mocha.after(async function () {
      this.timeout(NO_TIMEOUT);
      const host = mochaHost(this);
      throwFailures((await plan.finish?.(host)) ?? [], host);
    });
    plan.tests.forEach(defineTest);
  });
}
