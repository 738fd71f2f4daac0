/** By default it hears an event first of all, on its way down from the window. */
export type Listen = <Kind extends Event>(
  types: string,
  listener: (event: Kind) => unknown,
  options?: { target?: EventTarget; capture?: boolean },
) => void;

/** Chrome takes several times as long over a listener that has the option `signal`. */
function removableListeners(): [listen: Listen, removeAll: () => void] {
  const added: [EventTarget, string, EventListener, boolean][] = [];
  let areRemoved = false;
  const listen: Listen = (types, listener, { target = globalThis, capture = true } = {}) => {
    for (const type of areRemoved ? [] : types.split(' ')) {
      target.addEventListener(type, listener as EventListener, capture);
      added.push([target, type, listener as EventListener, capture]);
    }
  };
  const removeAll = (): void => {
    areRemoved = true;
    for (const [target, ...listener] of added.splice(0)) target.removeEventListener(...listener);
  };
  return [listen, removeAll];
}

export function listenUntil(signal: AbortSignal): Listen {
  const [listen, removeAll] = removableListeners();
  if (signal.aborted) removeAll();
  else signal.addEventListener('abort', removeAll);
  return listen;
}

/** The listeners that `work` adds through `listen` are removed when it ends. */
export async function listening<Result>(
  work: (listen: Listen) => Promise<Result>,
): Promise<Result> {
  const [listen, removeAll] = removableListeners();
  return work(listen).finally(removeAll);
}

export function keepFromApp(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
