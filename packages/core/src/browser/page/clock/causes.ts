// Tells the app's reaction to an action from an expiry or a ticking clock, by what has set each timer.
import { now } from '../../scenario/real-time.ts';

/** What ends within this many milliseconds of an action is the app's reaction. */
export const REACTION_TIME = 1000;
/** A browser takes about this long over a timer without a delay. */
const SHORTEST_DELAY = 4;
/** So that a debounce of a whole second still counts after a few such timers. */
const LEEWAY = 50;
/** A timer that has renewed itself this often, and for this many milliseconds, is a clock or a poll. */
const TICKING = { rounds: 4, time: 300 };
/** How many turns of promises after a callback are still taken for its doing. */
const PROMISE_TURNS = 50;

/** The chain of timers that leads from an action to some code. */
export interface Cause {
  /** The sum of their delays. A busy machine does not change it. */
  spent: number;
  /** The last one's delay, and how many in a row had it. */
  delay: number;
  rounds: number;
  /** How much input the app had had when the last one was set. */
  inputs?: number;
}

const ACTION: Cause = { spent: 0, delay: NaN, rounds: 0 };
export const NO_ACTION: Cause = { ...ACTION, spent: Infinity };

export const isReaction = ({ spent }: Cause): boolean => spent <= REACTION_TIME + LEEWAY;

export class Causes {
  readonly #ofTargets = new WeakMap<object, Cause>();
  #running: { cause: Cause } | undefined;
  #reactsUntil = -Infinity;
  #inputs = 0;

  /** That of the code which runs now. */
  get current(): Cause {
    const target = (globalThis as { event?: Event }).event?.target;
    const known = this.#running?.cause ?? (target && this.#ofTargets.get(target));
    return known ?? (now() < this.#reactsUntil ? ACTION : NO_ACTION);
  }

  /** From now on, for a second, code whose cause is not known is taken for a reaction. */
  noteAction(): void {
    this.#running = undefined;
    this.#reactsUntil = now() + REACTION_TIME;
  }

  /** A reaction starts anew with each key, as a debounce does that renews itself while a text is typed. */
  noteInput(): void {
    this.#inputs++;
    this.noteAction();
  }

  /** That of a timer which is set now. */
  after(milliseconds: number): Cause {
    const [{ current }, inputs] = [this, this.#inputs];
    const before = isReaction(current) && current.inputs !== inputs ? ACTION : current;
    const delay = Math.max(milliseconds, SHORTEST_DELAY);
    const rounds = Math.abs(delay - before.delay) <= 2 ? before.rounds + 1 : 1;
    const isTicking = rounds >= TICKING.rounds && rounds * delay >= TICKING.time;
    return { spent: isTicking ? Infinity : before.spent + delay, delay, rounds, inputs };
  }

  /** For the code that runs next, and the promises that it resolves. No later task is affected. */
  resume(cause: Cause): void {
    const running = (this.#running = { cause });
    let turns = 0;
    const turn = (): void => {
      if (this.#running !== running) return;
      if (++turns < PROMISE_TURNS) void Promise.resolve().then(turn);
      else this.#running = undefined;
    };
    turn();
  }

  /** The listeners of this request or worker go on from the code that runs now. */
  passOnTo(target: object): void {
    this.#ofTargets.set(target, this.current);
  }
}
