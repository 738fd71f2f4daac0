// Under `?tags=` only features run. QUnit's `testFilter` came with 2.25, and misses the tests that
// are defined before it is set. So the others are taken out of its queue.
import type { Failure } from '../../../shared/events/failure.ts';
import { reportFailures } from './qunit-test.ts';

interface Config {
  queue: unknown[];
  modules: { name: string; suiteReport?: { tests: { valid: boolean }[] } }[];
}

export class OnlyFeatures {
  readonly #qunit: QUnit;
  readonly #config: Config;
  readonly #queued = new Set<unknown>();

  constructor(qunit: QUnit) {
    this.#qunit = qunit;
    this.#config = qunit.config as unknown as Config;
  }

  /** Notes the tests that a function defines as those of features. */
  noting<Args extends unknown[]>(define: (...args: Args) => void): (...args: Args) => void {
    return (...args) => {
      const others = new Set(this.#config.queue);
      define(...args);
      for (const test of this.#config.queue) if (!others.has(test)) this.#queued.add(test);
    };
  }

  /** Once all tests are defined. Returns whether any is left. */
  dropOthers(): boolean {
    const { queue, modules } = this.#config;
    queue.splice(0, queue.length, ...queue.filter((test) => this.#queued.has(test)));
    for (const { name, suiteReport } of modules)
      for (const test of suiteReport?.tests ?? []) test.valid &&= name.startsWith('Feature: ');
    return queue.length > 0;
  }

  /** A test that no `.only` and no filter keeps from running. */
  fail(moduleName: string, testName: string, failure: Failure): void {
    const body = (assert: Assert): void => reportFailures(assert, [failure]);
    this.#qunit.module.only(moduleName, () => {
      this.#qunit.test.only(testName, Object.assign(body, { validTest: true }));
    });
  }
}
