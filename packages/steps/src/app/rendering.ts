import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage, renderTemplate } from '@ember-yadda/core/step-kit';

const rendered = new WeakMap<ScenarioContext, string>();

export async function render(scenario: ScenarioContext, template: string): Promise<void> {
  rendered.set(scenario, template);
  await renderTemplate(template);
}

/** Whether a step has set it, or the rendered template reads it. */
export function isVariable(scenario: ScenarioContext, name: string): boolean {
  const read: string[] = rendered.get(scenario)?.match(/(?<=\bthis\.)\w+/g) ?? [];
  return scenario.variables.has(name) || read.includes(name);
}

/** A template that reads it renders again. */
export async function setVariable(
  scenario: ScenarioContext,
  name: string,
  value: unknown,
): Promise<void> {
  scenario.variables.set(name, value);
  if (rendered.has(scenario)) await currentPage().waitForIdle();
}
