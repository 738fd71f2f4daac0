// The one way in which globals are changed for a scenario, and put back.

type AnyFunction = (...args: never[]) => unknown;

/** Stands in for a function. `call` runs the original, with `args` as they are by then. */
export type Around = (call: () => unknown, self: unknown, args: unknown[]) => unknown;

/** With a proxy, so that a spy keeps its properties. */
export function wrapped(original: AnyFunction, around: Around): AnyFunction {
  return new Proxy(original, {
    apply: (target, self, args) => around(() => Reflect.apply(target, self, args), self, args),
  });
}

export class Patches {
  readonly #purposes = new WeakMap<object, string | undefined>();
  readonly #undos: (() => void)[] = [];
  #areRemoved = false;

  /** Redefines a property until the scenario is over, or the returned function is called. */
  replace(owner: object, name: string, replacement: PropertyDescriptor): () => void {
    const original = Object.getOwnPropertyDescriptor(owner, name);
    const writable = 'value' in replacement && { writable: true };
    Object.defineProperty(owner, name, { configurable: true, ...writable, ...replacement });
    const undo = (): void => {
      const current = Object.getOwnPropertyDescriptor(owner, name);
      // Somebody else has replaced it since, such as a mock server that outlives the scenario.
      if (current?.value !== replacement.value || current?.get !== replacement.get) return;
      if (original) Object.defineProperty(owner, name, original);
      else Reflect.deleteProperty(owner, name);
    };
    if (this.#areRemoved) undo();
    else this.#undos.push(undo);
    return undo;
  }

  /**
   * Has each call of a function go through `around`.
   * @param purpose For a function that others may replace. It is then wrapped again only if they have.
   */
  wrap(owner: object, name: string, around: Around, purpose?: string): void {
    const original = Reflect.get(owner, name) as AnyFunction | undefined;
    if (typeof original !== 'function' || (purpose && this.#purposes.get(original) === purpose))
      return;
    // Whoever has replaced the wrapper may put it back after the scenario.
    const value = wrapped(original, (...args) => (this.#areRemoved ? args[0]() : around(...args)));
    this.#purposes.set(value, purpose);
    this.replace(owner, name, { value });
  }

  removeAll(): void {
    this.#areRemoved = true;
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }
}
