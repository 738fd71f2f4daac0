import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage, quote } from '@ember-yadda/core/step-kit';
import { notifyPropertyChange } from '@ember/object';

function descriptorOf(object: object | null, key: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  const parent = Object.getPrototypeOf(object) as object | null;
  return Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(parent, key);
}

function serviceNamed({ owner }: ScenarioContext, name: string): object {
  const service = owner.lookup(`service:${name}`) as object | undefined;
  if (service) return service;
  throw new Error(`The app has no service ${quote(name)}.`);
}

/** A tracked property has to be set, so that what has read it hears of the change. A computed one refuses that. */
function isTakenBySetter(service: object, key: string, value: unknown): boolean {
  try {
    return Reflect.set(service, key, value);
  } catch {
    return false;
  }
}

export async function callService(
  scenario: ScenarioContext,
  name: string,
  key: string,
  args: unknown[],
): Promise<void> {
  const service = serviceNamed(scenario, name);
  const member = Reflect.get(service, key) as { perform?: unknown } | undefined;
  // A task of ember-concurrency's is called through its `perform`.
  const [owner, method] = member?.perform ? [member, member.perform] : [service, member];
  if (typeof method !== 'function')
    throw new Error(`The ${quote(name)} service has no method ${quote(key)}.`);
  await currentPage().act(async () => (await Reflect.apply(method, owner, args)) as unknown);
}

export function setOnService(scenario: ScenarioContext, name: string, properties: unknown): void {
  if (typeof properties !== 'object' || properties === null || Array.isArray(properties))
    throw new Error(`The properties must be a JSON object, not ${quote(properties)}.`);
  const service = serviceNamed(scenario, name);

  for (const [key, value] of Object.entries(properties) as [string, unknown][]) {
    const descriptor = descriptorOf(service, key);
    if (!descriptor) {
      const doubt = `the ${quote(name)} service has no property ${quote(key)}`;
      if (scenario.strict)
        throw new Error(`Setting this would have no effect: ${doubt}. Check the spelling.`);
      scenario.log(doubt);
    }
    // An `@action` is a getter. Other getters may not be ready to run.
    const isMethod = typeof descriptor?.value === 'function' || isAction(service, key);
    if (isMethod && typeof value !== 'function')
      throw new Error(
        `${quote(key)} is a method, so its value must be a variable that holds a callback.`,
      );
    if (!descriptor?.set || !isTakenBySetter(service, key, value))
      scenario.teardown(currentPage().patches.replace(service, key, { value }));
    notifyPropertyChange(service, key);
  }
}

function isAction(service: { actions?: object }, key: string): boolean {
  return Object.hasOwn(service.actions ?? {}, key);
}
