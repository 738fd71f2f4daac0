// A custom `runScenario` defines its own test, and calls Yadda in it. What it passes tells which
// scenario that is: the steps that it was given, or a library that their steps file has made.
import { isScenarioRunning } from '../scenario/current-scenario.ts';

interface YaddaCall {
  texts: string[];
  libraries: unknown[];
  context?: object;
  scenarioContext?: object;
}

export type CustomRun = (call: YaddaCall) => Promise<void>;

const runs = new WeakMap<object, CustomRun>();

export function markAs<Value>(run: CustomRun, value: Value): Value {
  const marked: unknown[] = Array.isArray(value) ? [value, ...(value as unknown[])] : [value];
  for (const item of marked) if (item instanceof Object) runs.set(item, run);
  return value;
}

/** None for a call from within a step, which is Yadda's way to nest steps. */
export function customRunFor(passed: unknown[]): CustomRun | undefined {
  if (isScenarioRunning()) return undefined;
  return passed.map((value) => runs.get(value as object)).find(Boolean);
}
