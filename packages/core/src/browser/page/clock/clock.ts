// One clock for a scenario. It sees the app's timers, frames and animations, and can jump ahead.
import { runLoopIfAny } from '../../dom/test-root.ts';
import {
  nextFrame,
  nextTask,
  now as realNow,
  setTimeout,
  sleep,
} from '../../scenario/real-time.ts';
import type { Page } from '../page.ts';
import { runningAnimations } from './animations.ts';
import { Causes, isReaction } from './causes.ts';
import { RunLoopTimers } from './run-loop-timers.ts';
import { shiftTime } from './shifted-time.ts';
import { fakeClockOf, Timers } from './timers.ts';

/** While a check watches the page, no jump is longer, so that it sees what an animation shows. */
const LONGEST_WATCHED_JUMP = 50;

export class Clock {
  readonly causes = new Causes();
  readonly runLoop = new RunLoopTimers();
  readonly timers: Timers;
  /** Each looks at the page after a jump. */
  readonly watchers = new Set<() => Promise<void>>();
  /** By how many milliseconds it has jumped so far. */
  jumped = 0;
  readonly #page: Page;
  /** What a step has added to the date. */
  #dateOffset = 0;
  #shiftedDate: DateConstructor | undefined;

  constructor(page: Page) {
    this.#page = page;
    this.timers = new Timers({
      patches: page.patches,
      causes: this.causes,
      now: () => this.now(),
      jumped: () => this.jumped,
      causeOfRunLoop: this.runLoop.causeOf,
    });
  }

  start(): void {
    this.timers.watch();
    this.runLoop.watch(this.#page.patches, this.causes);
    // Fake timers may keep our stand-ins, and put them back after the scenario.
    this.#page.signal.addEventListener('abort', () => (this.jumped = this.#dateOffset = 0));
  }

  /** Fake timers that were there first have put the browser's own functions back. */
  watchAgain(): void {
    if (globalThis.setTimeout === setTimeout) this.timers.watch();
  }

  now(): number {
    return realNow() + this.jumped;
  }

  /** Not under fake timers, whose time is the steps' to move. */
  get mayJump(): boolean {
    return !fakeClockOf(globalThis.setTimeout) && !fakeClockOf(Date);
  }

  readonly set = (moment: number): void => {
    const fake = fakeClockOf(Date);
    if (fake) return fake.setSystemTime(moment);
    this.#shift();
    this.#dateOffset += moment - Date.now();
    // The app's `afterEach` hooks get the real time again.
    this.#page.scenario.teardown(() => (this.#dateOffset = 0));
  };

  readonly wait = async (milliseconds: number): Promise<void> => {
    await this.waitUnless(milliseconds, () => false);
    await this.#page.waitForIdle();
  };

  async waitUnless(milliseconds: number, isOver: () => boolean): Promise<void> {
    const [end, { settings, loop }] = [this.now() + milliseconds, this.#page];
    if (settings.fastForward && this.mayJump) return this.#jumpTo(end, isOver);
    const pause = (): Promise<void> => sleep(Math.min(end - this.now(), 20));
    await loop.until(() => this.now() < end && !isOver(), { timeout: Infinity, pause });
  }

  readonly pass = async (milliseconds: number): Promise<void> => {
    const fake = fakeClockOf(globalThis.setTimeout) ?? fakeClockOf(Date);
    if (fake) fake.tick(milliseconds);
    else await this.#jumpTo(this.now() + milliseconds, () => false);
    await this.#page.waitForIdle();
  };

  async #jumpTo(end: number, isOver: () => boolean): Promise<void> {
    const { idle, signal } = this.#page;
    const isAhead = (): boolean => this.now() < end || (this.timers.next?.due ?? Infinity) <= end;
    while (isAhead() && !isOver() && !signal.aborted) {
      await idle.waitForUntimedWork();
      await this.jumpTowards(end);
    }
  }

  /** Jumps to that time, or only to the next timer or the next end of an animation, and lets that happen. */
  async jumpTowards(time: number): Promise<void> {
    const [animations, timer, now] = [runningAnimations(), this.timers.next, this.now()];
    const longest = this.watchers.size > 0 ? LONGEST_WATCHED_JUMP : Infinity;
    const untilTimer = (timer?.due ?? Infinity) - now;
    const jump = Math.min(time - now, untilTimer, longest, ...animations.map(({ left }) => left));
    if (jump > 0) {
      this.#shift();
      this.jumped += Math.ceil(jump);
      this.timers.setAllAnew();
      for (const one of animations) one.advance(Math.ceil(jump));
    }
    if (untilTimer <= Math.max(jump, 0)) this.timers.fire(timer!);
    // The app hears of an animation's end with the next frame.
    await (animations.some(({ left }) => left <= Math.ceil(jump)) ? nextFrame() : nextTask());
    for (const watcher of this.watchers) await watcher();
  }

  /** After the teardown. What is about to happen happens now, and not in the next scenario. */
  async runOut(): Promise<void> {
    const isComing = (): boolean =>
      [...this.timers.pending.values()].some(({ cause, isOwned }) => isOwned && isReaction(cause));
    while (this.mayJump && isComing()) await this.jumpTowards(Infinity);
    this.runLoop.cancelAll();
  }

  /** For an app that has gone. The timers that a set-up hook has set stay. */
  cancelAll(): void {
    this.runLoop.cancelAll();
    this.timers.cancelOwned();
  }

  #shift(): void {
    if (this.#shiftedDate === Date) return;
    const { patches } = this.#page;
    const [readDate, loop] = [Date.now.bind(Date), runLoopIfAny()];
    // The run loop does not follow the date. Otherwise a pending timer would be due years later, or at once.
    const runLoopNow = (): number => (fakeClockOf(Date) ? Date.now() : readDate() + this.jumped);
    if (loop) patches.replace(loop._platform, 'now', { value: runLoopNow });
    patches.replace(performance, 'now', { value: () => this.now() });
    shiftTime(patches, () => readDate() + this.jumped + this.#dateOffset);
    this.#shiftedDate = Date;
  }
}
