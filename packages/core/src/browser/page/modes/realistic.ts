// The page under `realistic`: the app has the whole window, input is real where the browser is
// linked, only what is shown counts, and steps wait by themselves.
import { isDisabled } from '../../dom/controls.ts';
import { listening, listenUntil, type Listen } from '../../dom/listening.ts';
import { plainText, shownTextsOf } from '../../dom/shown-text.ts';
import { compareComputedStyle } from '../../dom/styles.ts';
import { runLoopIfAny, testHelpers, testRootIfAny } from '../../dom/test-root.ts';
import { Visibility } from '../../dom/visibility.ts';
import { findLink, warnIfUnlinked, type Link } from '../../link/link.ts';
import { takeScreenshot } from '../../link/screenshot.ts';
import { REALISTIC_LABELS } from '../../lookup/label-rules.ts';
import { now } from '../../scenario/real-time.ts';
import { hitTesting } from '../aiming/aiming.ts';
import { Motion } from '../aiming/motion.ts';
import type { Device } from '../devices/device.ts';
import { LinkedDevice } from '../devices/linked.ts';
import { SimulatedDevice } from '../devices/simulated.ts';
import { runLoopReactionsOn, runLoopTimersWithin } from '../idle/timed-work.ts';
import { Page } from '../page.ts';
import { keepBrowserState } from './browser-state.ts';
import { giveAppWholeWindow } from './whole-window.ts';

const INPUT_EVENTS = 'mousedown click keydown input change submit';

/** Firefox gives no size to an SVG that states none. */
function isBroken(element: Element): boolean {
  const { localName, complete, naturalWidth, src } = element as HTMLImageElement;
  return (
    localName === 'img' &&
    complete &&
    naturalWidth === 0 &&
    src !== '' &&
    !/^data:image\/svg|\.svg(?:$|[?#])/.test(src)
  );
}

export class RealisticPage extends Page {
  readonly isRealistic = true;
  readonly labelRules = REALISTIC_LABELS;
  readonly #motion = new Motion();
  readonly aiming = hitTesting(this.#motion);
  #link: Link | undefined;
  #restoreWindow: (() => void) | undefined;
  #restoreBrowser: (() => Promise<unknown>) | undefined;

  override async open(): Promise<void> {
    await super.open();
    this.#link = await findLink();
    warnIfUnlinked(this.#link);
    this.signal.throwIfAborted();
    this.#restoreWindow = giveAppWholeWindow(this);
    this.idle.requests.watch();
    this.idle.background.watch();
    this.navigation.guardUntil(this.signal);
    this.patches.wrap(HTMLInputElement.prototype, 'showPicker', (call, self) =>
      (self as HTMLInputElement).type === 'color' ? undefined : call(),
    );
    this.#motion.watch(this.patches, this.signal);
    const link = this.#link;
    if (link) this.idle.findLoadingScripts = async () => (await link.send()).loading ?? [];
    // A step may also act through Ember's helpers, long after it has begun.
    listenUntil(this.signal)(INPUT_EVENTS, () => this.clock.causes.noteInput());
  }

  override beforeSetUp(): void {
    this.#restoreBrowser = keepBrowserState(this, this.#link);
  }

  /** An error that a late run-loop timer throws still fails the scenario, though nobody waits for it. */
  override async beforeTearDown(hasPassed: boolean): Promise<void> {
    if (hasPassed && runLoopTimersWithin(this.clock, this.timeToFinish).length > 0)
      await this.idle.wait({ includesExpiry: true, jumps: true });
    // Otherwise Ember's teardown would wait for the others.
    this.clock.runLoop.cancelAll();
    this.clock.causes.noteAction();
    await super.beforeTearDown(hasPassed);
  }

  override async afterTearDown(): Promise<void> {
    await this.clock.runOut();
    await this.#restoreBrowser?.();
  }

  override waitForExpiry(): Promise<void> {
    return this.idle.wait({ includesExpiry: true });
  }

  override get timeToExpiry(): number {
    return this.idle.timeToExpiry;
  }

  /** What comes with a late run-loop timer, or after a long animation, still has the whole `waitTimeout`. */
  protected override timeToRetry(): number {
    return super.timeToRetry() + this.timeToExpiry;
  }

  override startStep(isAction?: boolean): void {
    super.startStep(isAction);
    this.#restoreWindow?.();
  }

  override catchUp = (): Promise<void> => this.idle.wait().then(this.#restoreWindow);

  retry<Result>(
    attempt: () => Result,
    prepare?: () => Promise<void>,
    mayRepeat?: () => boolean,
  ): Promise<Awaited<Result>> {
    const noticingInput = async (listen: Listen): Promise<Awaited<Result>> => {
      // A step may also act through Ember's helpers, or by `element.click()`.
      listen(INPUT_EVENTS, (event) => event.isTrusted || this.loop.noteAction());
      return await attempt();
    };
    return this.loop.retryUntilActed(async (): Promise<Awaited<Result>> => {
      await prepare?.();
      return listening(noticingInput);
    }, mayRepeat);
  }

  override readonly screenshot = takeScreenshot;

  override setClipboard = async (text: string): Promise<void> => {
    await this.#link?.send({ type: 'clipboard', text });
  };

  protected createDevice(): Device {
    return this.#link ? new LinkedDevice(this.#link, this.scenario) : new SimulatedDevice();
  }

  /** A broken image is not seen, though its attributes can be read. */
  whyHidden(element: Element): string | undefined {
    return (
      this.whyUnreadable(element) ?? (isBroken(element) ? 'its picture has not loaded' : undefined)
    );
  }

  readonly whyUnreadable = (element: Element): string | undefined => {
    const visibility = new Visibility();
    return visibility.visibleElementFor(element) ? undefined : visibility.whyHidden(element);
  };

  readonly isDisabled = isDisabled;
  readonly normalize = plainText;
  readonly compareStyle = compareComputedStyle;

  protected readonly textsInside = shownTextsOf.bind(null, this.whyUnreadable);

  async inspect<Result>(look: () => Result): Promise<Awaited<Result>> {
    return await (this.loop.willRetry ? look() : this.scenario.eventually(look));
  }

  waitForIdle(): Promise<void> {
    return this.perform(() => 'nothing');
  }

  visit(url: string): Promise<void> {
    return this.act(() => testHelpers().visit(url));
  }

  async act(work: () => unknown, element?: HTMLElement): Promise<void> {
    if (element) await this.whenPossible(() => this.aiming.at(element, { mayMove: true }));
    await this.perform(async () => {
      const undo = this.#hideExpiryFromEmber();
      try {
        return await this.#waitUntilTimeout(this.unlessHeld(Promise.resolve(work())));
      } finally {
        undo?.();
      }
    });
  }

  /** Ember's helpers end with `settled()`, which would wait for a toast's end, and for a poll without end. */
  #hideExpiryFromEmber(): (() => void) | undefined {
    const loop = runLoopIfAny();
    const hasTimers = (): boolean => loop!._autorun || runLoopReactionsOn(this.clock).length > 0;
    return loop && this.patches.replace(loop, 'hasTimers', { value: hasTimers });
  }

  /** A test waiter that never ends would keep Ember from settling too. */
  async #waitUntilTimeout(work: Promise<void>): Promise<'unfinished' | undefined> {
    const deadline = now() + this.timeToFinish;
    const givesUp = async (): Promise<boolean> => {
      this.clock.causes.noteAction();
      if (this.settings.fastForward) await this.idle.jumpIfOnlyTimed();
      // An app that is still starting has nothing for the next step to look at.
      return now() >= deadline && Boolean(testRootIfAny()?.childElementCount);
    };
    return (await this.loop.waitForEnd(work, givesUp)) ? undefined : 'unfinished';
  }

  protected waitAfterAction(actedAt: number): Promise<void> {
    return this.idle.wait({ actedAt });
  }
}
