// The timers of Ember's run loop. It keeps them in a list of its own, and sets one timer of the browser's for the next.
import { runLoopIfAny } from '../../dom/test-root.ts';
import type { Patches } from '../patches.ts';
import { NO_ACTION, type Cause, type Causes } from './causes.ts';

/** The list has this many entries for each timer. The first two are when it is due, and its id. */
const ENTRIES = 6;

export interface RunLoopTimer {
  id: unknown;
  /** In milliseconds. */
  left: number;
  /** None for one that was set before the scenario, or past the run loop's methods. */
  cause: Cause | undefined;
}

export class RunLoopTimers {
  readonly #causes = new Map<unknown, Cause>();

  watch(patches: Patches, causes: Causes): void {
    const loop = runLoopIfAny();
    for (const name of loop ? ['later', 'debounce', 'throttle'] : [])
      patches.wrap(loop!, name, (call) => {
        const id = call();
        const timer = this.pending.find((one) => one.id === id);
        if (timer) this.#causes.set(id, causes.after(timer.left));
        return id;
      });
  }

  /** The earliest first. */
  get pending(): RunLoopTimer[] {
    const loop = runLoopIfAny();
    if (!loop?._timers.length) return [];
    const now = loop._platform.now();
    return Array.from({ length: loop._timers.length / ENTRIES }, (_, at) => {
      const [due, id] = loop._timers.slice(at * ENTRIES, at * ENTRIES + 2);
      return { id, left: (due as number) - now, cause: this.#causes.get(id) };
    });
  }

  readonly causeOf = (callback: unknown): (() => Cause) | undefined =>
    callback === runLoopIfAny()?._boundRunExpiredTimers ? this.#causeOfDue : undefined;

  /** Of several that go off together, the one that is nearest to an action. */
  readonly #causeOfDue = (): Cause =>
    this.pending
      .flatMap(({ left, cause }) => (left <= 0 && cause) || [])
      .reduce((a, b) => (a.spent < b.spent ? a : b), NO_ACTION);

  cancelAll(): void {
    for (const { id } of this.pending) runLoopIfAny()!.cancel(id);
  }
}
