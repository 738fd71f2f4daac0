// What QUnit does between two tests, done between two attempts.

type Hook = (this: object, assert: Assert) => unknown;

interface Config {
  callbacks: Record<'testDone' | 'testStart', (() => unknown)[]>;
  /** From QUnit 2.18. */
  globalHooks?: Partial<Record<'beforeEach' | 'afterEach', Hook[]>>;
}

export async function betweenTests(
  qunit: QUnit,
  assert: Assert,
  used: object,
  fresh: object,
): Promise<void> {
  const { callbacks, globalHooks } = qunit.config as unknown as Config;
  for (const hook of globalHooks?.afterEach?.toReversed() ?? []) await hook.call(used, assert);
  // A callback that takes the test's details is a reporter's. The others clean up: QUnit's fixture,
  // Ember's error handler, ember-sinon-qunit's stubs.
  for (const callback of [...callbacks.testDone, ...callbacks.testStart])
    if (callback.length === 0) await callback();
  for (const hook of globalHooks?.beforeEach ?? []) await hook.call(fresh, assert);
}
