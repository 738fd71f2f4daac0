// Waits until the app has done what it was doing. Work that never ends is waited for only once.
import { testHelpers } from '../../dom/test-root.ts';
import { now, sleep } from '../../scenario/real-time.ts';
import { warn } from '../../scenario/warn.ts';
import type { Page } from '../page.ts';
import { animationsEndingWithin } from './animations.ts';
import { Requests, type Pending } from './requests.ts';

/** A request that is repeated this often in one wait is a poll. An app retries less often. */
const ROUNDS_OF_A_POLL = 6;

const EMBER_WORK = {
  hasPendingTimers: 'a run-loop timer',
  hasPendingWaiters: 'a test waiter',
  hasPendingRequests: 'a jQuery request',
  hasPendingTransitions: 'a route transition',
  hasRunLoop: 'a run loop',
};

const ENDLESS_WHILE_HELD = ['hasPendingWaiters', 'hasPendingRequests', 'hasPendingTransitions'];

const pathOf = ({ request }: Pending): string => request.split('?')[0]!;
const idOf = ({ request, body }: Pending): string => `${request} ${body}`;
const namesOf = (work: Map<unknown, string>): string => [...new Set(work.values())].join(', ');

export class Idle {
  readonly requests: Requests;
  readonly #page: Page;
  /**
   * Work that has outlasted a wait. Otherwise an endless timer would hold up every later step. A
   * kind of Ember's work counts again once none of that kind is pending.
   */
  readonly #ignored = new Set<unknown>();
  /** Of a poll, only the request in flight is waited for, and not the next. */
  readonly #polls = new Set<string>();
  /** The requests that have begun during this wait. */
  #starts: (Pending & { rounds: number; at: number })[] | undefined;
  #hasRequested = false;

  constructor(page: Page) {
    this.#page = page;
    this.requests = new Requests(page, (pending) => this.#noteStart(pending));
  }

  /** @param actedAt When the app was last touched. Without it, an idle app takes no time at all. */
  async wait(actedAt?: number): Promise<void> {
    const deadline = (actedAt ?? now()) + this.#page.timeToFinish;
    let wasBusy = actedAt !== undefined;
    const findWork = (): string | boolean => {
      const work = this.#pendingWork(deadline);
      // What has just ended may lead to more, a task later.
      const mayFollow = wasBusy || this.#hasRequested;
      [wasBusy, this.#hasRequested] = [work.size > 0, false];
      if (work.size === 0) return mayFollow;
      if (now() < deadline) return namesOf(work);
      this.#ignore(work);
      return false;
    };
    this.requests.watch();
    this.#starts = [];
    await this.#page.loop
      .until(findWork, { timeout: Infinity, pause: () => sleep(wasBusy ? 2 : 0) })
      .finally(() => (this.#starts = undefined));
  }

  #noteStart(pending: Pending): void {
    const starts = this.#starts;
    const last = starts?.findLast((start) => idOf(start) === idOf(pending));
    // Those that start together are not a poll.
    const rounds = last ? last.rounds + Number(now() - last.at > 2) : 1;
    starts?.push({ ...pending, rounds, at: now() });
    if (rounds >= ROUNDS_OF_A_POLL) this.#polls.add(idOf(pending));
    const isPoll = this.#polls.has(idOf(pending)) || this.#polls.has(pathOf(pending));
    if (starts && isPoll) this.#ignored.add(pending);
    else this.#hasRequested = true;
  }

  #pendingWork(deadline: number): Map<unknown, string> {
    const [{ isSettled, getSettledState }, { heldCalls }] = [testHelpers(), this.#page];
    const state = isSettled() ? undefined : getSettledState();
    const work = new Map<unknown, string>();
    for (const [flag, words] of Object.entries(EMBER_WORK)) {
      if (heldCalls.isAnyHeld && ENDLESS_WHILE_HELD.includes(flag)) continue;
      if (state?.[flag as keyof typeof EMBER_WORK]) work.set(flag, words);
      else this.#ignored.delete(flag);
    }
    for (const pending of this.requests.pending)
      if (!heldCalls.has(pending.request)) work.set(pending, pending.request);
    for (const ignored of this.#ignored) work.delete(ignored);
    if (work.size > 0) return work;
    return new Map(animationsEndingWithin(deadline - now()).map((one) => [one, 'an animation']));
  }

  #ignore(work: Map<unknown, string>): void {
    for (const one of work.keys()) this.#ignored.add(one);
    for (const pending of this.requests.pending) {
      pending.release?.();
      // A poll whose query changes shows only by never ending.
      const alike = (this.#starts ?? []).filter((start) => pathOf(start) === pathOf(pending));
      if (alike.length >= ROUNDS_OF_A_POLL) this.#polls.add(pathOf(pending));
      else if (alike.filter((start) => idOf(start) === idOf(pending)).length > 1)
        this.#polls.add(idOf(pending));
      else if (work.has(pending))
        warn(
          `${pathOf(pending)} had not ended after ${this.#page.timeToFinish} ms, and its step went on. A check that something is absent proves nothing about its outcome. If it is only slow, raise waitTimeout.`,
        );
    }
    this.#page.scenario.log(`went on without waiting longer for ${namesOf(work)}`);
  }
}
