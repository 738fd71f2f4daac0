import { currentScenario, type ScenarioContext } from '@ember-yadda/core';

/** None in a test that is no feature. */
export function runningScenario(): ScenarioContext | undefined {
  try {
    return currentScenario();
  } catch {
    return undefined;
  }
}

/** Gives each scenario a list of its own. */
export function listPerScenario<Item>(): (scenario: ScenarioContext) => Item[] {
  const lists = new WeakMap<ScenarioContext, Item[]>();
  return (scenario) => lists.get(scenario) ?? lists.set(scenario, []).get(scenario)!;
}

/** Until the scenario ends. */
export function override(
  scenario: ScenarioContext,
  owner: object,
  name: string,
  replacement: PropertyDescriptor,
): void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { configurable: true, ...replacement });
  scenario.teardown(() =>
    own ? Object.defineProperty(owner, name, own) : Reflect.deleteProperty(owner, name),
  );
}

export const asValue = (value: unknown): PropertyDescriptor => ({ value, writable: true });
