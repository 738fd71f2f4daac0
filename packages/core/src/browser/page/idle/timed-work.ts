// The work that ends by the clock, and which of it a step waits for.
import { runningAnimations } from '../clock/animations.ts';
import { isReaction, REACTION_TIME, type Cause } from '../clock/causes.ts';
import type { Clock } from '../clock/clock.ts';

export interface Timed {
  id: unknown;
  words: string;
  /** In milliseconds. */
  left: number;
}

/** The timers that an action has started, and that go off within a second of it. */
export function reactionsOn(clock: Clock, now: number): Timed[] {
  const plain = [...clock.timers.pending.values()].filter(({ cause }) => isReaction(cause));
  return [
    ...plain.map((timer) => ({ id: timer, words: 'a timer', left: timer.due - now })),
    ...runLoopReactionsOn(clock),
  ];
}

export function runLoopReactionsOn({ runLoop }: Clock): Timed[] {
  return runLoop.pending
    .filter(({ cause, left }) => (cause ? isReaction(cause) : left <= REACTION_TIME))
    .map(({ id, left }) => ({ id, words: 'a run-loop timer', left }));
}

const isPoll = (cause?: Cause): boolean =>
  cause !== undefined && cause.rounds > 1 && !isReaction(cause);

/** The run loop's timers that go off within that time. A poll's next round is not among them. */
export function runLoopTimersWithin({ runLoop }: Clock, milliseconds: number): Timed[] {
  return runLoop.pending
    .filter(({ cause, left }) => left <= milliseconds && !isPoll(cause))
    .map(({ id, left }) => ({ id, words: 'a run-loop timer', left }));
}

/** Those that end within that time, and that last no longer than `longest` in all. */
export function animationsWithin(milliseconds: number, longest: number): Timed[] {
  return runningAnimations()
    .filter(({ left, duration }) => left <= milliseconds && duration <= longest)
    .map(({ animation, left }) => ({ id: animation, words: 'an animation', left }));
}
