// Knows which configuration the app's initializers read. They have run before a scenario's first step.
import { onEachPage } from '@ember-yadda/core/step-kit';
import { getApplication } from '@ember/test-helpers';

type Initializers = Record<string, { initialize?: unknown }>;

interface Application {
  constructor: { initializers?: Initializers; instanceInitializers?: Initializers };
  resolveRegistration(name: string): unknown;
}

const readPaths = new Set<string>();
const watchedMethods = new Set<string>();

const application = (): Application | undefined => getApplication() as Application | undefined;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** @returns Functions that make each property a plain one again. */
function watchReads(holder: unknown, prefix = '', seen = new Set<unknown>()): (() => void)[] {
  if (!isPlain(holder) || seen.has(holder)) return [];
  seen.add(holder);
  return Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([key, plain]) => {
    if (!plain.configurable || !plain.writable) return [];
    Object.defineProperty(holder, key, {
      get: (): unknown => (readPaths.add(prefix + key), plain.value),
      set: (value: unknown) => void (plain.value = value),
    });
    const undo = (): void => void (key in holder && Object.defineProperty(holder, key, plain));
    return [undo, ...watchReads(plain.value, `${prefix}${key}.`, seen)];
  });
}

// Only the first start is watched, since the later ones are like it.
onEachPage(({ patches }) => {
  const app = application();
  for (const name of ['runInitializers', 'runInstanceInitializers'])
    if (app && !watchedMethods.has(name))
      patches.wrap(app, name, (call) => {
        watchedMethods.add(name);
        const undos = watchReads(app.resolveRegistration('config:environment'));
        try {
          return call();
        } finally {
          for (const undo of undos) undo();
        }
      });
});

/** For a property that was not there, and for a start that another test has made. */
function isNamedByInitializer(keys: string[]): boolean {
  const { initializers, instanceInitializers } = application()?.constructor ?? {};
  return [initializers, instanceInitializers].some((all) => {
    // They are inherited from the application's parent class.
    for (const name in all) {
      const words = new Set(String(all[name]!.initialize).match(/[\w$-]+/g));
      if (keys.every((key) => words.has(key))) return true;
    }
    return false;
  });
}

export function isReadAtStart(keys: string[]): boolean {
  return readPaths.has(keys.join('.')) || isNamedByInitializer(keys);
}
