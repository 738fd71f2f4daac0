/** By default it hears an event first of all, on its way down from the window. */
export type Listen = <Kind extends Event>(
  types: string,
  listener: (event: Kind) => unknown,
  options?: { target?: EventTarget; capture?: boolean },
) => void;

export function listenUntil(signal: AbortSignal): Listen {
  return (types, listener, { target = globalThis, capture = true } = {}) => {
    for (const type of types.split(' '))
      target.addEventListener(type, listener as EventListener, { capture, signal });
  };
}

/** The listeners that `work` adds through `listen` are removed when it ends. */
export async function listening<Result>(
  work: (listen: Listen) => Promise<Result>,
): Promise<Result> {
  const ending = new AbortController();
  return work(listenUntil(ending.signal)).finally(() => ending.abort());
}

export function keepFromApp(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
