// Waits until the app has done what it was doing. What outlasts its time is waited for no longer.
import { getSettledState, isSettled } from '@ember/test-helpers';
import { perScenario } from '../scenario/current-scenario.ts';
import { now, sleep } from '../scenario/real-time.ts';
import { currentRealism, timeToFinish } from '../scenario/realism.ts';
import { warn } from '../scenario/warn.ts';
import { animationsEndingWithin } from './animations.ts';
import { heldCalls, isHeld } from './held-calls.ts';
import { Requests, type Pending } from './requests.ts';

/** This many of one request, in one wait, are a poll. An app retries fewer times than that. */
const ROUNDS_OF_A_POLL = 6;

const EMBERS = {
  hasPendingTimers: 'a run-loop timer',
  hasPendingWaiters: 'a test waiter',
  hasPendingRequests: 'a jQuery request',
  hasPendingTransitions: 'a route transition',
  hasRunLoop: 'a run loop',
};

const ENDLESS_WHILE_HELD = ['hasPendingWaiters', 'hasPendingRequests', 'hasPendingTransitions'];

const pathOf = ({ request }: Pending): string => request.split('?')[0]!;
const idOf = ({ request, body }: Pending): string => `${request} ${body}`;
const unanswered = (pending: Pending): string =>
  `${pathOf(pending)} had not ended after ${timeToFinish()} ms, and its step went on. A check that something is absent proves nothing about its outcome. If it is only slow, raise waitTimeout.`;

class Quiet {
  readonly requests = new Requests((pending) => this.#noteStart(pending));
  readonly #log: (remark: string) => void;
  /** Ember's are excused until they have once ended. */
  readonly #excused = new Set<unknown>();
  /** Of these, only the request in flight is waited for, and not the next. */
  readonly #polls = new Set<string>();
  /** The requests that have begun during this wait. */
  #starts: (Pending & { rounds: number; at: number })[] | undefined;
  #hasRequested = false;

  constructor(log: (remark: string) => void) {
    this.#log = log;
  }

  /** @param actedAt Without it, nothing may be under way, and then it takes no time. */
  async wait(actedAt?: number): Promise<void> {
    const realism = currentRealism();
    const deadline = (actedAt ?? now()) + timeToFinish();
    this.requests.watch();
    // What has just ended may lead to more, a task later.
    let isFresh = actedAt !== undefined;
    this.#starts = [];
    try {
      while (realism === currentRealism()) {
        const obstacles = this.#obstacles(deadline);
        isFresh ||= this.#hasRequested;
        this.#hasRequested = false;
        if (obstacles.size === 0 && !isFresh) return;
        if (obstacles.size > 0 && now() >= deadline) return this.#excuse(obstacles);
        isFresh = obstacles.size > 0;
        await sleep(isFresh ? 2 : 0);
      }
    } finally {
      this.#starts = undefined;
    }
  }

  #noteStart(pending: Pending): void {
    const starts = this.#starts;
    const last = starts?.findLast((start) => idOf(start) === idOf(pending));
    // Those that start together are not a poll.
    const rounds = last ? last.rounds + Number(now() - last.at > 2) : 1;
    starts?.push({ ...pending, rounds, at: now() });
    if (rounds >= ROUNDS_OF_A_POLL) this.#polls.add(idOf(pending));
    const isPoll = this.#polls.has(idOf(pending)) || this.#polls.has(pathOf(pending));
    if (starts && isPoll) this.#excused.add(pending);
    else this.#hasRequested = true;
  }

  #obstacles(deadline: number): Map<unknown, string> {
    const state = isSettled() ? undefined : getSettledState();
    const obstacles = new Map<unknown, string>();
    const isHolding = heldCalls().calls.size > 0;
    for (const [flag, words] of Object.entries(EMBERS)) {
      if (isHolding && ENDLESS_WHILE_HELD.includes(flag)) continue;
      if (state?.[flag as keyof typeof EMBERS]) obstacles.set(flag, words);
      else this.#excused.delete(flag);
    }
    for (const pending of this.requests.pending)
      if (!isHeld(pending.request)) obstacles.set(pending, pending.request);
    for (const excused of this.#excused) obstacles.delete(excused);
    if (obstacles.size > 0) return obstacles;
    return new Map(animationsEndingWithin(deadline - now()).map((one) => [one, 'an animation']));
  }

  #excuse(obstacles: Map<unknown, string>): void {
    for (const obstacle of obstacles.keys()) this.#excused.add(obstacle);
    for (const pending of this.requests.pending) {
      pending.release?.();
      // A poll whose query changes shows only by never ending.
      const kin = (this.#starts ?? []).filter((start) => pathOf(start) === pathOf(pending));
      if (kin.length >= ROUNDS_OF_A_POLL) this.#polls.add(pathOf(pending));
      else if (kin.filter((start) => idOf(start) === idOf(pending)).length > 1)
        this.#polls.add(idOf(pending));
      else if (obstacles.has(pending)) warn(unanswered(pending));
    }
    this.#log(`went on without waiting longer for ${[...new Set(obstacles.values())].join(', ')}`);
  }
}

export const quiet = perScenario((scenario) => new Quiet((remark) => scenario.log(remark)));
