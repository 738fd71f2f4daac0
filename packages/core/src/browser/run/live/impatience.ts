// A person who has mistyped a label should not have to wait out `waitTimeout` on a page where nothing is going on.
import type { Page } from '../../page/page.ts';
import { now } from '../../scenario/real-time.ts';

/** In milliseconds. How long the app has to have been idle. */
const IDLE_TIME = 300;

export const GAVE_UP =
  'The step stopped waiting early, because the app was idle. To wait longer, end a check with "within 3 seconds".';

/** The milliseconds until each of the timers that an action has led to. A clock or a poll is not among them. */
export function timersOfActions({ clock }: Page): number[] {
  const plain = [...clock.timers.pending.values()].map(({ cause, due }) => ({
    cause,
    left: due - clock.now(),
  }));
  return [...plain, ...clock.runLoop.pending]
    .filter(({ cause }) => cause?.spent !== Infinity)
    .map(({ left }) => left);
}

/** Has the page stop retrying once the app has nothing under way. Tells afterwards whether it came to that. */
export async function impatiently(page: Page, work: () => Promise<unknown>): Promise<boolean> {
  const { clock, idle, loop, settings } = page;
  const end = now() + settings.waitTimeout();
  const isInTime = (left: number): boolean => now() + left <= end;
  // A clock or a poll gets one more round.
  const rounds = [...clock.timers.pending.values()].map(({ due }) => due - clock.now());
  let busyUntil = now() + Math.max(0, ...rounds.filter(isInTime));
  let hasGivenUp = false;
  loop.givesUp = () => {
    const isBusy =
      timersOfActions(page).some(isInTime) ||
      page.timeToExpiry > 0 ||
      [...idle.requests.pending].some(({ request }) => !page.heldCalls.has(request));
    if (isBusy) busyUntil = Math.max(busyUntil, now());
    return (hasGivenUp = now() > busyUntil + IDLE_TIME);
  };
  await work().finally(() => (loop.givesUp = undefined));
  return hasGivenUp;
}
