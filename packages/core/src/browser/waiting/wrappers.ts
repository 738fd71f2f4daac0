// Listens in on the page's functions for one scenario. With proxies, so that a spy keeps its properties.

type AnyFunction = (...args: never[]) => unknown;
type Around = (call: () => unknown, self: unknown, args: unknown[]) => unknown;

export function wrapped(original: AnyFunction, around: Around): AnyFunction {
  return new Proxy(original, {
    apply: (target, self, args) => around(() => Reflect.apply(target, self, args), self, args),
  });
}

export class Wrappers {
  readonly #ours = new WeakSet<object>();
  readonly #undos: (() => void)[] = [];

  /** Does nothing while the function is still ours. */
  wrap(owner: object, name: string, around: Around): void {
    const original = Reflect.get(owner, name) as AnyFunction | undefined;
    if (typeof original !== 'function' || this.#ours.has(original)) return;
    const proxy = wrapped(original, around);
    this.#ours.add(proxy);
    Reflect.set(owner, name, proxy);
    this.#undos.push(
      () => Reflect.get(owner, name) === proxy && Reflect.set(owner, name, original),
    );
  }

  unwrap(): void {
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }
}
