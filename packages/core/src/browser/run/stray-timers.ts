// Knows when a timer throws after the scenario that set it, so that the error can be traced to it.
import type { Place } from '../../shared/events/failure.ts';
import { messageOf } from '../../shared/text/describe-value.ts';
import type { Page } from '../page/page.ts';

let running: Place | undefined;
/** What such a timer has thrown last, and whose it was. */
let stray: { error: unknown; owner: Place } | undefined;

function setOwnedTimer(call: () => unknown, _self: unknown, args: unknown[]): unknown {
  const [owner, callback] = [running, args[0]];
  if (!owner || typeof callback !== 'function') return call();
  const blame = (error: unknown): never => {
    if (running !== owner) stray = { error, owner };
    throw error;
  };
  args[0] = (...given: unknown[]): void => {
    try {
      const result: unknown = Reflect.apply(callback, globalThis, given);
      if (result instanceof Promise && running !== owner) void result.catch(blame);
    } catch (error) {
      blame(error);
    }
  };
  return call();
}

export function watchTimers({ patches, signal }: Page, place: Place): void {
  running = { ...place };
  signal.addEventListener('abort', () => (running = undefined));
  for (const name of ['setTimeout', 'setInterval']) patches.wrap(globalThis, name, setOwnedTimer);
}

/** For an uncaught error of the running attempt. The test framework may have made another of it. */
export function earlierTimerHint(thrown: unknown): string | undefined {
  if (!stray || !messageOf(thrown).includes(messageOf(stray.error))) return undefined;
  const { text, at } = stray.owner;
  stray = undefined;
  return `This comes from a timer that an earlier scenario or attempt left running:\n  ${text} (${at})`;
}
