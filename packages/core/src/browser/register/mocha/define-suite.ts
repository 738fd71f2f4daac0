import type { ModulePlan, RunTest, TestPlan } from '../framework.ts';
import { holdingVerdict } from './hold-verdicts.ts';
import { mochaGlobals, type MochaContext } from './mocha-globals.ts';
import { mochaHost, throwFailures } from './mocha-test.ts';

/** Steps and hooks have time limits of their own. */
const NO_TIMEOUT = 0;

export function runInMochaTest(context: object, run: RunTest): Promise<void> {
  // A legacy suite's own test need not pass Mocha's context on.
  return holdingVerdict(async (runnable) => {
    const test = runnable ?? (context as Partial<MochaContext>);
    test.timeout?.(NO_TIMEOUT);
    const host = mochaHost(context, runnable);
    const { failures, skipReason } = await run(host);
    throwFailures(failures, host);
    if (skipReason === undefined) return;
    console.info(`Skipped: ${skipReason}`);
    (test as MochaContext).skip();
  });
}

function defineTest(test: TestPlan): void {
  const { it } = mochaGlobals();
  if (test.skipped) return void it(test.name);
  (test.only ? it.only : it)(test.name, function () {
    return runInMochaTest(this, test.run);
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
    plan.defineTests?.call(this, undefined, defineTest);
  });
}
