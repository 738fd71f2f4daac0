import type { ScenarioContext } from '@ember-yadda/core';

/** Gives each scenario a list of its own. */
export function listPerScenario<Item>(): (scenario: ScenarioContext) => Item[] {
  const lists = new WeakMap<ScenarioContext, Item[]>();
  return (scenario) => lists.get(scenario) ?? lists.set(scenario, []).get(scenario)!;
}
