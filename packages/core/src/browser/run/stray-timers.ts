// Knows when a timer goes off after the scenario that set it, so that an error can be traced to it.
import type { Place } from '../../shared/events/failure.ts';
import type { Page } from '../page/page.ts';

interface Owner {
  place: Place;
  strays: Set<Place>;
}

let running: Owner | undefined;

function setOwnedTimer(call: () => unknown, _self: unknown, args: unknown[]): unknown {
  const [owner, callback] = [running, args[0]];
  if (owner && typeof callback === 'function') {
    args[0] = (...given: unknown[]): unknown => {
      if (running !== owner) running?.strays.add(owner.place);
      return Reflect.apply(callback, globalThis, given) as unknown;
    };
  }
  return call();
}

export function watchTimers({ patches, signal }: Page, place: Place): void {
  running = { place, strays: new Set() };
  signal.addEventListener('abort', () => (running = undefined));
  for (const name of ['setTimeout', 'setInterval']) patches.wrap(globalThis, name, setOwnedTimer);
}

/** What an uncaught error of the running attempt may be due to. */
export function earlierTimerHint(): string | undefined {
  const places = [...(running?.strays ?? [])].slice(-3).map(({ text, at }) => `  ${text} (${at})`);
  return places.length > 0
    ? [
        'This may come from a timer that an earlier scenario or attempt left running:',
        ...places,
      ].join('\n')
    : undefined;
}
