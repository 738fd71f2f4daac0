// What steps see and touch the app through. Each attempt at a scenario has a page of its own.
import type { Attachment } from '../../shared/events/attempt-report.ts';
import type { LabelMatch } from '../../shared/labels/label-match.ts';
import type { Target } from '../../shared/labels/target.ts';
import { DEFAULT_OPTIONS } from '../../shared/model/options.ts';
import type { ScenarioContext } from '../../shared/model/scenario-context.ts';
import { appWindow } from '../dom/app-window.ts';
import { hasValue } from '../dom/shown-text.ts';
import type { StyleComparison } from '../dom/styles.ts';
import { testHelpers, testRootIfAny } from '../dom/test-root.ts';
import { noteLeftovers } from '../dom/beyond-root.ts';
import { readWithin } from '../lookup/read-page.ts';
import { findByLabelIn, lookupOf } from '../lookup/find-by-label.ts';
import type { LabelRules } from '../lookup/label-rules.ts';
import { searchPage } from '../lookup/search-page.ts';
import { currentScenario } from '../scenario/current-scenario.ts';
import { now, sleep } from '../scenario/real-time.ts';
import { drag } from './actions/drag.ts';
import { emulate } from './actions/emulate.ts';
import { focus, press } from './actions/keyboard.ts';
import { attach, select } from './actions/picking.ts';
import { click, hover, moveOutOf, scrollTo } from './actions/pointer.ts';
import { NavigationGuard } from './actions/refuse-navigation.ts';
import { fill, type } from './actions/text-entry.ts';
import { CallLog } from './activity/call-log.ts';
import { RouteLog } from './activity/route-log.ts';
import type { Aiming } from './aiming/aiming.ts';
import { Clock } from './clock/clock.ts';
import { announce, type Device } from './devices/device.ts';
import { ExpectedErrors } from './expected-errors.ts';
import { HeldCalls } from './idle/held-calls.ts';
import { Idle } from './idle/idle.ts';
import { Patches } from './patches.ts';
import type { PublicPage } from './public-page.ts';
import { RetryLoop } from './retry-loop.ts';
import { createTarget } from './target.ts';

export interface PageSettings {
  scenario?: ScenarioContext;
  waitTimeout(this: void): number;
  fastForward?: boolean;
  doubt?(this: void, message: string): void;
  /** Fails a step that returns before this work has ended. */
  mustBeAwaited<Result>(this: void, start: () => Promise<Result>): Promise<Result>;
}

/** One try: it passes the gate, does its work through `page.perform`, or throws. */
export type Action<Args extends unknown[]> = (page: Page, ...args: Args) => Promise<void>;

const isColourInput = (target: unknown): boolean =>
  (target as Element).matches?.('input[type=color]') === true;

/** What differs between the modes is abstract here, or overridden in `modes/`. */
export abstract class Page implements PublicPage {
  abstract readonly isRealistic: boolean;
  abstract readonly labelRules: LabelRules;
  abstract readonly aiming: Aiming;
  readonly #ending = new AbortController();
  readonly signal = this.#ending.signal;
  readonly patches = new Patches();
  readonly heldCalls = new HeldCalls();
  readonly callLog = new CallLog();
  readonly routes = new RouteLog();
  readonly expectedErrors = new ExpectedErrors();
  readonly expectError = this.expectedErrors.add;
  readonly clock: Clock = new Clock(this);
  readonly loop = new RetryLoop(this.signal, () => this.timeToRetry());
  readonly settings: PageSettings;
  /** How many actions there have been. */
  actions = 0;
  protected readonly navigation = new NavigationGuard((remark) => this.scenario.log(remark));
  readonly #stepListeners: (() => void)[] = [];
  #isActing = false;
  #freshMatches: LabelMatch[] = [];
  #idle: Idle | undefined;
  #device: Device | undefined;

  constructor(settings: PageSettings) {
    this.settings = settings;
  }

  get scenario(): ScenarioContext {
    return this.settings.scenario ?? currentScenario();
  }

  get window(): Window {
    return appWindow();
  }

  get idle(): Idle {
    return (this.#idle ??= new Idle(this));
  }

  get device(): Device {
    return (this.#device ??= this.createDevice());
  }

  /** How long the app is given for work that it has begun. A short `waitTimeout` does not hurry it. */
  get timeToFinish(): number {
    return Math.max(this.settings.waitTimeout(), DEFAULT_OPTIONS.waitTimeout);
  }

  protected abstract createDevice(): Device;

  // The runner calls these.

  open(): Promise<void> {
    noteLeftovers();
    this.clock.start();
    return Promise.resolve();
  }

  /** After the hooks that run once for a feature, whose doings are not this scenario's to undo. */
  beforeSetUp(): void {}

  afterSetUp(): void {
    this.clock.timers.areOwned = true;
  }

  startStep(isAction = false): void {
    this.#isActing = isAction;
    this.loop.log.clear();
    this.clock.watchAgain();
    this.idle.requests.intercept();
    if (isAction) this.clock.causes.noteAction();
    if (isAction) this.routes.noteAction();
    for (const listener of this.#stepListeners) listener();
  }

  beforeEachStep(listener: () => void): void {
    this.#stepListeners.push(listener);
  }

  doubt(message: string): void {
    this.settings.doubt?.(message);
  }

  /** Lets the app finish its reaction, before a step looks at it. */
  catchUp = async (): Promise<void> => {};

  /** Also lets what takes longer end, such as a toast's timer on the run loop. */
  async waitForExpiry(): Promise<void> {}

  /** For how many milliseconds that would wait. */
  get timeToExpiry(): number {
    return 0;
  }

  protected timeToRetry(): number {
    return this.settings.waitTimeout();
  }

  beforeTearDown(hasPassed: boolean): void | Promise<void> {
    if (hasPassed) this.expectedErrors.ensureAllThrown();
  }

  afterTearDown?(): Promise<void>;

  /** Under `realistic`, tries again until the attempt has acted, each time after `prepare`. */
  abstract retry<Result>(
    attempt: () => Result,
    prepare?: () => Promise<void>,
    mayRepeat?: () => boolean,
  ): Promise<Awaited<Result>>;

  screenshot?(): Promise<Attachment | undefined>;

  close(): void {
    this.clock.timers.cancel(this.isRealistic);
    this.#ending.abort(
      new Error('The page was used after its scenario had ended. Is an await missing in a step?'),
    );
    this.patches.removeAll();
  }

  // Seeing.

  readonly find = (label: string): Target => createTarget(this, label);

  search(label: string, root: ParentNode = testHelpers().getRootElement()): LabelMatch {
    return findByLabelIn(root, label, this.labelRules, this.#isActing);
  }

  /** A label's match for a target. */
  matchFor(label: string): LabelMatch {
    return this.#freshMatches.find((match) => match[1] === label) ?? this.search(label);
  }

  /**
   * Spares a ready-made step a second search for the labels of its arguments, which have only just been
   * looked up. It holds until the step first waits or acts.
   */
  withMatchesAmong(args: unknown[], start: () => unknown): unknown {
    this.#freshMatches = (args as LabelMatch[]).filter((one) => lookupOf(one));
    try {
      return start();
    } finally {
      this.#freshMatches = [];
    }
  }

  /** Whether the label finds anything. A failure will not mention it. */
  has(label: string): boolean {
    const root = testRootIfAny();
    return !!root && searchPage(label, root, { rules: this.labelRules }).elements.length > 0;
  }

  abstract whyHidden(element: Element): string | undefined;
  abstract whyUnreadable(element: Element): string | undefined;
  abstract isDisabled(element: Element): boolean;

  textsOf(element: Element): Iterable<string> {
    if (!hasValue(element)) return this.textsInside(element);
    return [this.whyUnreadable(element) ? '' : element.value];
  }

  readonly shownIn = readWithin;

  protected abstract textsInside(element: Element): Iterable<string>;

  abstract normalize(text: string): string;

  withText<Item>(items: Item[], text: string, textOf: (item: Item) => string): Item[] {
    return items.filter((item) => textOf(item) === text);
  }

  abstract compareStyle(element: HTMLElement, property: string, value: string): StyleComparison;

  // Waiting.

  abstract inspect<Result>(look: () => Result): Promise<Awaited<Result>>;
  abstract waitForIdle(): Promise<void>;

  async waitFor(what: string, hasCome: () => boolean, timeout = Infinity): Promise<void> {
    const pause = (): Promise<void> => sleep(5);
    await pause();
    if (await this.loop.until(() => !hasCome() && what, { timeout, pause })) return;
    this.signal.throwIfAborted();
    throw new Error(`Waited ${timeout} ms for ${what}.`);
  }

  readonly sleep = sleep;

  holdCalls(): (method: string, url: string) => () => void {
    this.idle.requests.watch();
    this.heldCalls.areExpected = true;
    return (method, url) => this.heldCalls.add(method, url);
  }

  async unlessHeld(given: Promise<unknown>): Promise<void> {
    // A route's error comes this way, and not as an uncaught one.
    const work = Promise.resolve(given).catch((error: unknown) => {
      if (!this.expectedErrors.take(error)) throw error;
    });
    if (!this.heldCalls.areExpected) return void (await work);
    const isStuck = (): boolean => this.heldCalls.isAnyHeld && !testHelpers().isSettled();
    await this.loop.waitForEnd(
      work,
      () => isStuck() && this.idle.wait({ actedAt: now() }).then(isStuck),
    );
  }

  // Acting.

  abstract visit(url: string): Promise<void>;
  click = this.action(click);
  hover = this.action(hover);
  moveOutOf = this.action(moveOutOf);
  mouseEnter = this.hover;
  mouseLeave = this.moveOutOf;
  drag = this.action(drag);
  scrollTo = this.action(scrollTo);
  focus = this.action(focus);
  blur = (element: HTMLElement): Promise<void> => this.act(() => element.blur());
  press = this.action(press);
  type = this.action(type);
  fill = this.action(fill);
  select = this.action(select);
  attach = this.action(attach);
  emulate = emulate.bind(null, this);
  setClipboard: (text: string) => Promise<void> = async () => {};
  abstract act(work: () => unknown, element?: HTMLElement): Promise<void>;

  // The parts of an action.

  protected action<Args extends unknown[]>(action: Action<Args>): (...args: Args) => Promise<void> {
    return (...args) => this.whenPossible(() => action(this, ...args));
  }

  /** Tries again only where the whole step will not be, since that also looks its labels up anew. */
  async whenPossible<Result>(
    attempt: () => Result,
    prepare?: () => Promise<void>,
  ): Promise<Awaited<Result>> {
    return await (this.loop.willRetry ? attempt() : this.retry(attempt, prepare));
  }

  protected abstract waitAfterAction(actedAt: number): Promise<void>;

  focusQuietly(control: HTMLElement): void | Promise<void> {
    control.focus();
  }

  announceChange(control: HTMLElement): void | Promise<void> {
    announce(control, 'input', 'change');
  }

  /**
   * Surrounds every action: it is not repeated, it cannot end the run, and the app gets to finish.
   * @param work Gives `'nothing'` if the app has seen nothing of it, and `'unfinished'` if it has used up the app's time.
   */
  async perform(work: () => unknown): Promise<void> {
    this.signal.throwIfAborted();
    this.#freshMatches = [];
    await this.navigation.during(async (listen) => {
      // The browser's own picker would take the keys that follow.
      listen('click', (event) => isColourInput(event.composedPath()[0]) && event.preventDefault());
      const startedAt = now();
      this.clock.causes.noteAction();
      let outcome: unknown;
      try {
        outcome = await work();
      } finally {
        if (outcome !== 'nothing') this.loop.noteAction();
        this.actions += Number(outcome !== 'nothing');
      }
      await this.waitAfterAction(outcome === 'unfinished' ? startedAt : now());
    });
  }
}
