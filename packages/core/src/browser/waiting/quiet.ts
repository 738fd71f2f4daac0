// Waits until the app has done what it was doing. What outlasts its time is waited for no longer.
import { getSettledState, isSettled } from '@ember/test-helpers';
import { perScenario } from '../scenario/current-scenario.ts';
import { now, sleep } from '../scenario/real-time.ts';
import { currentRealism, timeToFinish } from '../scenario/realism.ts';
import { animationsEndingWithin } from './animations.ts';
import { Requests, type Pending } from './requests.ts';

/** This many of one request, in one wait, are a poll. An app retries fewer times than that. */
const REPEATS_OF_A_POLL = 6;

const EMBERS = {
  hasPendingTimers: 'a run-loop timer',
  hasPendingWaiters: 'a test waiter',
  hasPendingRequests: 'a jQuery request',
  hasPendingTransitions: 'a route transition',
  hasRunLoop: 'a run loop',
};

const pathOf = (request: string): string => request.split('?')[0]!;

class Quiet {
  readonly requests = new Requests((pending) => this.#noteStart(pending));
  readonly #log: (remark: string) => void;
  /** Ember's are excused until they have once ended. */
  readonly #excused = new Set<unknown>();
  /** Of these, only the request in flight is waited for, and not the next. */
  readonly #polls = new Set<string>();
  #starts: Map<string, number> | undefined;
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
    this.#starts = new Map();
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
    const { request } = pending;
    const count = (this.#starts?.get(request) ?? 0) + 1;
    this.#starts?.set(request, count);
    if (count >= REPEATS_OF_A_POLL) this.#polls.add(pathOf(request));
    if (this.#starts && this.#polls.has(pathOf(request))) this.#excused.add(pending);
    else this.#hasRequested = true;
  }

  #obstacles(deadline: number): Map<unknown, string> {
    const state = isSettled() ? undefined : getSettledState();
    const obstacles = new Map<unknown, string>();
    for (const [flag, words] of Object.entries(EMBERS)) {
      if (state?.[flag as keyof typeof EMBERS]) obstacles.set(flag, words);
      else this.#excused.delete(flag);
    }
    for (const pending of this.requests.pending) obstacles.set(pending, pending.request);
    for (const excused of this.#excused) obstacles.delete(excused);
    if (obstacles.size > 0) return obstacles;
    return new Map(animationsEndingWithin(deadline - now()).map((one) => [one, 'an animation']));
  }

  #excuse(obstacles: Map<unknown, string>): void {
    for (const obstacle of obstacles.keys()) this.#excused.add(obstacle);
    for (const pending of this.requests.pending) {
      pending.release?.();
      const kin = [...(this.#starts ?? [])].filter(
        ([request]) => pathOf(request) === pathOf(pending.request),
      );
      if (kin.reduce((sum, [, count]) => sum + count, 0) > 1)
        this.#polls.add(pathOf(pending.request));
    }
    this.#log(`went on without waiting longer for ${[...new Set(obstacles.values())].join(', ')}`);
  }
}

export const quiet = perScenario((scenario) => new Quiet((remark) => scenario.log(remark)));
