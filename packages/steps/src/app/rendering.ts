import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage } from '@ember-yadda/core/step-kit';

const rendering = new WeakSet<ScenarioContext>();

export function noteRendering(scenario: ScenarioContext): void {
  rendering.add(scenario);
}

/** A template that reads it renders again. */
export async function setVariable(
  scenario: ScenarioContext,
  name: string,
  value: unknown,
): Promise<void> {
  scenario.variables.set(name, value);
  if (rendering.has(scenario)) await currentPage().waitForIdle();
}
