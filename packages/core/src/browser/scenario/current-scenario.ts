import type { ScenarioContext } from '../../shared/model/scenario-context.ts';
import { refuseSecondCopy } from './only-copy.ts';

// Every entry for the browser loads this file.
refuseSecondCopy();

let current: ScenarioContext | undefined;

export function setCurrentScenario(context: ScenarioContext | undefined): void {
  current = context;
}

export function isScenarioRunning(): boolean {
  return current !== undefined;
}

/**
 * The running scenario's `this`, for arrow functions and converters.
 *
 * @example
 * 'Given I am $name': (name) => { currentScenario().ctx.name = name; }
 */
export function currentScenario(): ScenarioContext {
  if (current) return current;
  throw new Error('currentScenario() was called while no scenario is running.');
}

/** Gives each scenario a value of its own, made when it is first asked for. */
export function perScenario<Value>(make: (scenario: ScenarioContext) => Value): () => Value {
  const values = new WeakMap<ScenarioContext, Value>();
  return () => {
    const scenario = currentScenario();
    if (!values.has(scenario)) values.set(scenario, make(scenario));
    return values.get(scenario)!;
  };
}
