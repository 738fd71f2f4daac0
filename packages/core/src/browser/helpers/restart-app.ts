// Starts the app anew within a scenario, as loading the page again would.
import { associateDestroyableChild, registerDestructor } from '@ember/destroyable';
import { run } from '@ember/runloop';
import { getContext, getTestMetadata, setContext } from '@ember/test-helpers';
import { messageOf } from '../../shared/text/describe-value.ts';
import { currentPage } from '../page/current-page.ts';
import type { Page } from '../page/page.ts';

interface Application {
  constructor: { create(properties: object): Application };
  rootElement: unknown;
  boot(): Promise<unknown>;
  buildInstance(): { boot(): Promise<Instance> };
  destroy(): void;
}

interface Instance {
  application: Application;
  __registry__: { registrations: Record<string, unknown> };
  resolveRegistration(name: string): { APP?: object } | undefined;
  registeredOptions(name: string): object | undefined;
  register(name: string, value: unknown, options?: object): void;
  destroy(): void;
}

/** Only a new application runs its initializers again, and not every initializer can run twice. */
async function bootAfter(old: Application, settings: object, page: Page): Promise<Instance> {
  const fresh = old.constructor.create({
    ...settings,
    rootElement: old.rootElement,
    autoboot: false,
  });
  try {
    await fresh.boot();
  } catch (error) {
    run(() => fresh.destroy());
    page.scenario.log(`only the instance initializers were run again: ${messageOf(error)}`);
    return old.buildInstance().boot();
  }
  const instance = await fresh.buildInstance().boot();
  registerDestructor(instance, () => fresh.destroy());
  return instance;
}

/** Such as the stub of a service, which a hook has registered. Ember's own begin with a dash. */
function registrationsOf(owner: Instance): Parameters<Instance['register']>[] {
  return Object.entries(owner.__registry__.registrations)
    .filter(([name]) => !name.startsWith('-'))
    .map(([name, value]) => [name, value, owner.registeredOptions(name)]);
}

/** Ember's helpers follow a router's transitions from a context's first visit, and never another's. */
function followTransitions(owner: Instance, context: object, { patches }: Page): void {
  const unvisited = Object.create(context) as object;
  patches.wrap(owner, 'visit', (call) => {
    const visiting = call();
    setContext(unvisited);
    queueMicrotask(() => setContext(context));
    return visiting;
  });
}

/**
 * Ends the app, with its services and timers, and starts it anew. `this.owner` is then the new one,
 * which has visited nothing yet. What the test has registered with the owner stays.
 */
export async function restartApp(): Promise<void> {
  const [page, context] = [currentPage(), getContext()];
  if (!context || !getTestMetadata(context).isApplication)
    throw new Error(
      'Only an application test can restart the app. Move the feature to tests/acceptance, or give it @setupApplicationTest.',
    );
  const old = Reflect.get(context, 'owner') as Instance;
  const settings = old.resolveRegistration('config:environment')?.APP ?? {};
  const registrations = registrationsOf(old);
  await page.act(async () => {
    page.clock.cancelAll();
    run(() => old.destroy());
    const owner = await bootAfter(old.application, settings, page);
    associateDestroyableChild(context, owner);
    for (const [name, ...rest] of registrations)
      if (!(name in owner.__registry__.registrations)) owner.register(name, ...rest);
    for (const holder of new Set([context, page.scenario]))
      for (const key of Reflect.ownKeys(holder))
        if (Object.getOwnPropertyDescriptor(holder, key)?.value === old)
          Object.defineProperty(holder, key, { value: owner });
    followTransitions(owner, context, page);
  });
}
