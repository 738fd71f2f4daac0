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
