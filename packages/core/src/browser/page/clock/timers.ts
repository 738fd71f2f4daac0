// The app's timeouts, intervals and animation frames. They stay the browser's own until the clock jumps.
import { clearTimeout, setTimeout } from '../../scenario/real-time.ts';
import type { Patches } from '../patches.ts';
import { NO_ACTION, type Cause, type Causes } from './causes.ts';

const FRAME = 16;

type Handle = ReturnType<typeof setTimeout>;

export interface Timer {
  /** By the scenario's clock. */
  due: number;
  cause: Cause;
  period?: number;
  callback: (...args: unknown[]) => unknown;
  args: unknown[];
  /** What the app has for it. */
  id: unknown;
  /** The browser's timer that stands for it since a jump. */
  standIn?: Handle;
  /** Whether it ends with the scenario. One that a set-up hook has set may be a mock server's. */
  isOwned: boolean;
}

interface Surroundings {
  patches: Patches;
  causes: Causes;
  now(): number;
  jumped(): number;
  /** For the run loop's one timer, which stands for all of its own: the cause as it goes off. */
  causeOfRunLoop(callback: unknown): (() => Cause) | undefined;
}

/** sinon's fake timers, if they stand in for this function. */
export function fakeClockOf(
  standIn: unknown,
): { tick(ms: number): void; setSystemTime(moment: number): void } | undefined {
  return (standIn as { clock?: ReturnType<typeof fakeClockOf> } | undefined)?.clock;
}

export class Timers {
  readonly pending = new Map<unknown, Timer>();
  readonly frames = new Map<number, Cause>();
  areOwned = false;
  readonly #around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#around = surroundings;
  }

  /** Fake timers are left alone: they go off only when a step says so. */
  watch(): void {
    if (fakeClockOf(globalThis.setTimeout)) return;
    const { patches } = this.#around;
    for (const name of ['setTimeout', 'setInterval'])
      patches.wrap(globalThis, name, (call, _self, args) =>
        this.#add(call, args, name === 'setInterval'),
      );
    for (const name of ['clearTimeout', 'clearInterval'])
      patches.wrap(globalThis, name, (call, _self, [id]) => (this.#forget(id), call()));
    patches.wrap(globalThis, 'requestAnimationFrame', (call, _self, args) =>
      this.#addFrame(call, args),
    );
    patches.wrap(
      globalThis,
      'cancelAnimationFrame',
      (call, _self, [id]) => (this.frames.delete(id as number), call()),
    );
  }

  get next(): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.pending.values()) if (!first || timer.due < first.due) first = timer;
    return first;
  }

  /** After a jump, each has less time left than the browser thinks. */
  setAllAnew(): void {
    for (const timer of this.pending.values()) this.#setAnew(timer);
  }

  /** Has a timer go off without the browser, which would hold each back by some milliseconds. */
  fire(timer: Timer): void {
    this.#setAnew(timer);
    clearTimeout(timer.standIn);
    try {
      this.#run(timer, timer.args);
    } catch (error) {
      reportError(error);
    }
  }

  /** @param all Otherwise only those that the app could no longer clear. */
  cancel(all: boolean): void {
    for (const timer of this.pending.values()) {
      if (timer.standIn === undefined && !(all && timer.isOwned)) continue;
      clearTimeout(timer.id as Handle);
      if (timer.isOwned) clearTimeout(timer.standIn);
    }
    // A single frame still comes. A library may never ask for another until it has.
    for (const [id, { rounds }] of this.frames) if (all && rounds > 2) cancelAnimationFrame(id);
  }

  cancelOwned(): void {
    for (const { id, isOwned } of this.pending.values()) {
      if (!isOwned) continue;
      clearTimeout(id as Handle);
      this.#forget(id);
    }
  }

  #add(call: () => unknown, given: unknown[], repeats: boolean): unknown {
    const [callback, milliseconds, ...args] = given;
    if (typeof callback !== 'function') return call();
    const delay = Math.max(Number(milliseconds) | 0, 0);
    const isNoReaction = repeats || this.#around.causeOfRunLoop(callback);
    const timer: Timer = {
      due: this.#around.now() + delay,
      cause: isNoReaction ? NO_ACTION : this.#around.causes.after(delay),
      period: repeats ? Math.max(delay, 1) : undefined,
      callback: callback as Timer['callback'],
      args,
      id: undefined,
      isOwned: this.areOwned,
    };
    given[0] = (...passed: unknown[]): unknown => this.#run(timer, passed);
    timer.id = call();
    this.pending.set(timer.id, timer);
    return timer.id;
  }

  #run(timer: Timer, args: unknown[]): unknown {
    if (timer.period === undefined) this.pending.delete(timer.id);
    else {
      timer.due = Math.max(timer.due + timer.period, this.#around.now());
      if (timer.standIn !== undefined) this.#setAnew(timer);
    }
    this.#around.causes.resume(this.#around.causeOfRunLoop(timer.callback)?.() ?? timer.cause);
    return Reflect.apply(timer.callback, globalThis, args);
  }

  #setAnew(timer: Timer): void {
    clearTimeout(timer.standIn ?? (timer.id as Handle));
    const left = Math.ceil(timer.due - this.#around.now());
    timer.standIn = setTimeout(() => this.#run(timer, timer.args), left);
  }

  #forget(id: unknown): void {
    clearTimeout(this.pending.get(id)?.standIn);
    this.pending.delete(id);
  }

  #addFrame(call: () => unknown, args: unknown[]): unknown {
    const [callback] = args;
    if (typeof callback !== 'function') return call();
    const { causes } = this.#around;
    const cause = causes.after(FRAME);
    args[0] = (time: number): unknown => {
      this.frames.delete(id);
      causes.resume(cause);
      return (callback as FrameRequestCallback)(time + this.#around.jumped());
    };
    const id = call() as number;
    this.frames.set(id, cause);
    return id;
  }
}
