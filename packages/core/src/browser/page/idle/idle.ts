// Waits until the app has done what it was doing. Work that never ends is waited for only once.
import { testHelpers } from '../../dom/test-root.ts';
import { nextFrame, now, sleep } from '../../scenario/real-time.ts';
import { warn } from '../../scenario/warn.ts';
import { isReaction, REACTION_TIME } from '../clock/causes.ts';
import type { Page } from '../page.ts';
import { BackgroundWork } from './background-work.ts';
import { Requests, type Pending } from './requests.ts';
import { animationsWithin, reactionsOn, runLoopTimersWithin, type Timed } from './timed-work.ts';

/** A request that is repeated this often in one wait is a poll. An app retries less often. */
const ROUNDS_OF_A_POLL = 6;

const EMBER_WORK = {
  hasPendingWaiters: 'a test waiter',
  hasPendingRequests: 'a jQuery request',
  hasPendingTransitions: 'a route transition',
  hasRunLoop: 'a run loop',
};

const ENDLESS_WHILE_HELD = ['hasPendingWaiters', 'hasPendingRequests', 'hasPendingTransitions'];

const pathOf = ({ request }: Pending): string => request.split('?')[0]!;
const idOf = ({ request, body }: Pending): string => `${request} ${body}`;
const namesOf = (work: Map<unknown, string>): string => [...new Set(work.values())].join(', ');

interface Wait {
  /** When the app was last touched. Without it, an idle app takes no time at all. */
  actedAt?: number;
  /** Also for run-loop timers and animations that take longer than a second. */
  includesExpiry?: boolean;
  /** By default, with the option `fastForward`. */
  jumps?: boolean;
}

export class Idle {
  readonly requests: Requests;
  readonly background: BackgroundWork;
  /** Gives the scripts that are loading, where the browser tells. */
  findLoadingScripts: (() => Promise<string[]>) | undefined;
  readonly #page: Page;
  /**
   * Work that has outlasted a wait. Otherwise an endless request would hold up every later step. A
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
    this.background = new BackgroundWork(page);
  }

  /** Waits for the app's reaction. */
  async wait({
    actedAt,
    includesExpiry = false,
    jumps = this.#page.settings.fastForward,
  }: Wait = {}): Promise<void> {
    const { clock, loop, timeToFinish } = this.#page;
    const deadline = (actedAt ?? now()) + clock.jumped + timeToFinish;
    let wasBusy = actedAt !== undefined;
    let isReadyToJump = false;
    let pause: () => Promise<unknown>;
    const findWork = (): string | boolean => {
      const untimed = this.#untimedWork();
      const timed = untimed.size > 0 ? [] : this.#timedWork(deadline, includesExpiry);
      const work = new Map([...untimed, ...timed.map(({ id, words }) => [id, words] as const)]);
      const mayFollow = wasBusy || this.#hasRequested;
      const mayJump = jumps === true && clock.mayJump && timed.length > 0;
      const next = clock.now() + Math.min(...timed.map(({ left }) => left));
      [wasBusy, this.#hasRequested] = [work.size > 0, false];
      if (mayJump && isReadyToJump) pause = () => clock.jumpTowards(next);
      // What has just ended may lead to more, a task later. So a jump waits for that too.
      else if (mayJump || !wasBusy)
        pause = async () => (wasBusy = (await this.#letMoreBegin()) || wasBusy);
      else pause = () => sleep(2);
      isReadyToJump = mayJump && !isReadyToJump;
      if (work.size === 0) return mayFollow;
      if (clock.now() < deadline) return namesOf(work);
      this.#ignore(work);
      return false;
    };
    this.requests.watch();
    this.#starts = [];
    await loop
      .until(findWork, { timeout: Infinity, pause: () => pause() })
      .finally(() => (this.#starts = undefined));
  }

  /** For the clock, which must not jump past a request. */
  async waitForUntimedWork(): Promise<void> {
    const findWork = (): string => namesOf(this.#untimedWork());
    this.requests.watch();
    if (!(await this.#inTime(findWork))) this.#ignore(this.#untimedWork());
  }

  #inTime(findWork: () => string | Promise<string>): Promise<boolean> {
    const { loop, timeToFinish } = this.#page;
    return loop.until(findWork, { timeout: timeToFinish, pause: () => sleep(2) });
  }

  /** Where Ember's helpers wait for a debounce, and nothing else is under way. */
  async jumpIfOnlyTimed(): Promise<void> {
    const { clock } = this.#page;
    const timed = this.#untimedWork().size > 0 ? [] : reactionsOn(clock, clock.now());
    if (timed.length > 0 && clock.mayJump && !(await this.#letMoreBegin()))
      await clock.jumpTowards(clock.now() + Math.min(...timed.map(({ left }) => left)));
  }

  /** How many milliseconds it would take to wait for expiry too. */
  get timeToExpiry(): number {
    const { clock, timeToFinish } = this.#page;
    return Math.max(
      0,
      ...this.#timedWork(clock.now() + timeToFinish, true).map(({ left }) => left),
    );
  }

  /** Lets a task pass, and waits for the scripts that are loading. Tells whether there were any. */
  async #letMoreBegin(): Promise<boolean> {
    if (!this.findLoadingScripts) return sleep(0).then(() => false);
    let [isLoading, loading] = [false, [] as string[]];
    const findScripts = async (): Promise<string> => {
      loading = ((await this.findLoadingScripts?.()) ?? []).filter(
        (url) => !this.#ignored.has(url),
      );
      isLoading ||= loading.length > 0;
      if (isLoading) this.#page.clock.causes.noteAction();
      return loading.join(', ');
    };
    if (!(await this.#inTime(findScripts))) this.#ignore(new Map(loading.map((url) => [url, url])));
    // A script runs some tasks after it has loaded.
    if (isLoading) await nextFrame();
    return isLoading;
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

  #untimedWork(): Map<unknown, string> {
    const [{ isSettled, getSettledState }, { heldCalls, clock }] = [testHelpers(), this.#page];
    const state = isSettled() ? undefined : getSettledState();
    const work = new Map<unknown, string>(this.background.pending());
    for (const [flag, words] of Object.entries(EMBER_WORK)) {
      if (heldCalls.isAnyHeld && ENDLESS_WHILE_HELD.includes(flag)) continue;
      if (state?.[flag as keyof typeof EMBER_WORK]) work.set(flag, words);
      else this.#ignored.delete(flag);
    }
    for (const pending of this.requests.pending)
      if (!heldCalls.has(pending.request)) work.set(pending, pending.request);
    for (const ignored of this.#ignored) work.delete(ignored);
    // What the app does once this has ended is still its reaction.
    if (work.size > 0) clock.causes.noteAction();
    if ([...clock.timers.frames.values()].some(isReaction) && !document.hidden)
      work.set('frame', 'an animation frame');
    return work;
  }

  #timedWork(deadline: number, includesExpiry: boolean): Timed[] {
    const { clock } = this.#page;
    const time = clock.now();
    return [
      ...reactionsOn(clock, time),
      ...(includesExpiry ? runLoopTimersWithin(clock, deadline - time) : []),
      ...animationsWithin(deadline - time, includesExpiry ? Infinity : REACTION_TIME),
    ].filter(({ id }) => !this.#ignored.has(id));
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
          `${pathOf(pending)} had not ended after ${this.#page.timeToFinish} ms, and its step went on. A later check that something is absent may pass only because the response has not arrived. If the request is just slow, raise the option waitTimeout.`,
        );
    }
    this.#page.scenario.log(`went on without waiting longer for ${namesOf(work)}`);
  }
}
