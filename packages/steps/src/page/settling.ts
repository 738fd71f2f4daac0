import type { ScenarioContext } from '@ember-yadda/core';
import { isRealistic, person, unlessHeld } from '@ember-yadda/core/step-kit';
import { settled } from '@ember/test-helpers';

/** Under `realistic` it waits for more than `settled()` does, and never for ever. */
export async function appFinishes(): Promise<void> {
  await (isRealistic() ? person.act(() => {}) : unlessHeld(settled()));
}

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
  if (rendering.has(scenario)) await appFinishes();
}
