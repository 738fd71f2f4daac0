// Chooses the hooks of each scenario in a feature.
import type { Annotation } from '../model/feature.ts';
import { messageOf } from '../text/describe-value.ts';
import { annotationsNamed, valueOf } from './annotations.ts';
import { SET_UPS, setUpFor, type SetUpName } from './built-in-annotations.ts';
import { collectHooks, type Annotations, type Hooks, type RegisteredHook } from './hooks.ts';
import { compileTagExpression } from './tag-expression.ts';

export type SetUps = Record<SetUpName, (hooks: Hooks) => void>;

const nameIn = (key: string): string => key.replace(/^@/, '').toLowerCase();
const isSetUp = (key: string): boolean =>
  SET_UPS.some((name) => name.toLowerCase() === nameIn(key));

/** The values to call an entry with: none where it does not apply. */
function valuesFor(key: string, annotations: Annotation[]): unknown[] {
  if (key === '*') return [true];
  if (/[\s()=]/.test(key)) return compileTagExpression(key)(annotations) ? [true] : [];
  return annotationsNamed(annotations, nameIn(key)).map(valueOf);
}

export class FeatureHooks {
  readonly #path: string;
  readonly #entries: Annotations;
  readonly #setUps: SetUps;
  /** An entry is called once for each value, so that its `before` hooks run once. */
  readonly #collected = new Map<string, RegisteredHook[]>();

  constructor(path: string, entries: Annotations, setUps: SetUps) {
    this.#path = path;
    this.#entries = entries;
    this.#setUps = setUps;
  }

  /** Those of the set-up, then those of the entries in their order. */
  for(annotations: Annotation[], withSetUp: boolean): RegisteredHook[] {
    return [
      ...(withSetUp ? this.#ofSetUp(annotations) : []),
      ...Object.keys(this.#entries)
        .filter((key) => !isSetUp(key))
        .flatMap((key) => this.#ofEntry(key, () => valuesFor(key, annotations))),
    ];
  }

  #ofSetUp(annotations: Annotation[]): RegisteredHook[] {
    const setUp = setUpFor(this.#path, annotations);
    const replacement = Object.keys(this.#entries).find(
      (key) => nameIn(key) === setUp.toLowerCase(),
    );
    return replacement
      ? this.#ofEntry(replacement, () => [valuesFor(replacement, annotations).at(-1) ?? true])
      : this.#collect(setUp, true, this.#setUps[setUp]);
  }

  #ofEntry(key: string, values: () => unknown[]): RegisteredHook[] {
    const entry = this.#entries[key];
    try {
      if (typeof entry !== 'function') throw new TypeError('It must be a function.');
      return values().flatMap((value) =>
        this.#collect(key, value, (hooks) => entry.call(this.#entries, hooks, value)),
      );
    } catch (cause) {
      throw new Error(`The entry "${key}" of tests/yadda/annotations failed. ${messageOf(cause)}`, {
        cause,
      });
    }
  }

  #collect(key: string, value: unknown, register: (hooks: Hooks) => unknown): RegisteredHook[] {
    const id = JSON.stringify([key, value]);
    const hooks = this.#collected.get(id) ?? collectHooks(key, register);
    this.#collected.set(id, hooks);
    return hooks;
  }
}
