// QUnit runs a module's `after` hooks when the tests that have run are as many as those not defined
// as skipped. A test that is filtered out, or skips itself, would keep the two from ever being equal.

interface Module {
  parentModule: Module | null;
  tests: { skip: boolean }[];
  testsRun: number;
  testsIgnored: number;
}

export interface CountedTest {
  skip?: boolean;
  module: Module;
  finish(this: CountedTest): unknown;
}

/** Defines a test, and keeps QUnit from waiting for it if a filter leaves it out. */
export function defineCounted(qunit: QUnit, define: () => void): void {
  const { currentModule: module } = qunit.config as unknown as { currentModule: Module };
  const { testsIgnored } = module;
  define();
  if (module.testsIgnored > testsIgnored) module.tests.at(-1)!.skip = true;
}

/** For a test that has skipped itself. */
export function countAsRun(test: CountedTest): void {
  const finish = test.finish.bind(test);
  test.finish = async () => {
    await finish();
    if (!test.skip) return;
    for (let module: Module | null = test.module; module; module = module.parentModule) {
      module.testsIgnored--;
      module.testsRun++;
    }
  };
}
