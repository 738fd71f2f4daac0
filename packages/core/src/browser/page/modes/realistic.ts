// The page under `realistic`: the app has the whole window, input is real where the browser is
// linked, only what is shown counts, and steps wait by themselves.
import { isDisabled } from '../../dom/controls.ts';
import { listening, type Listen } from '../../dom/listening.ts';
import { plainText, shownTextsOf } from '../../dom/shown-text.ts';
import { compareComputedStyle } from '../../dom/styles.ts';
import { testHelpers, testRootIfAny } from '../../dom/test-root.ts';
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
import { Page } from '../page.ts';
import { giveAppWholeWindow } from './whole-window.ts';

const INPUT_EVENTS = 'mousedown click keydown input change submit';

export class RealisticPage extends Page {
  readonly isRealistic = true;
  readonly labelRules = REALISTIC_LABELS;
  readonly #motion = new Motion();
  readonly aiming = hitTesting(this.#motion);
  #link: Link | undefined;
  #restoreWindow: (() => void) | undefined;

  override async open(): Promise<void> {
    await super.open();
    this.#link = await findLink();
    warnIfUnlinked(this.#link);
    this.signal.throwIfAborted();
    this.#restoreWindow = giveAppWholeWindow(this);
    this.idle.requests.watch();
    this.#motion.watch(this.patches, this.signal);
  }

  override startStep(isAction?: boolean): void {
    super.startStep(isAction);
    this.#restoreWindow?.();
    this.idle.requests.watch();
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

  protected createDevice(): Device {
    return this.#link ? new LinkedDevice(this.#link, this.scenario) : new SimulatedDevice();
  }

  whyHidden(element: Element): string | undefined {
    const visibility = new Visibility();
    return visibility.visibleElementFor(element) ? undefined : visibility.whyHidden(element);
  }

  readonly whyUnreadable = this.whyHidden.bind(this);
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
    await this.perform(() => this.#waitUntilTimeout(this.unlessHeld(Promise.resolve(work()))));
  }

  /** Ember's helpers end with `settled()`, which an endless timer would keep from coming. */
  async #waitUntilTimeout(work: Promise<void>): Promise<'unfinished' | undefined> {
    const deadline = now() + this.timeToFinish;
    // An app that is still starting has nothing for the next step to look at.
    const givesUp = (): boolean => now() >= deadline && Boolean(testRootIfAny()?.childElementCount);
    return (await this.loop.waitForEnd(work, givesUp)) ? undefined : 'unfinished';
  }

  protected waitAfterAction(actedAt: number): Promise<void> {
    return this.idle.wait(actedAt);
  }
}
