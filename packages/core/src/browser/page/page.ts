// What steps see and touch the app through. Each attempt at a scenario has a page of its own.
import type { Attachment } from '../../shared/events/attempt-report.ts';
import type { LabelMatch } from '../../shared/labels/label-match.ts';
import type { Target } from '../../shared/labels/target.ts';
import { DEFAULT_OPTIONS } from '../../shared/model/options.ts';
import type { ScenarioContext } from '../../shared/model/scenario-context.ts';
import { listening } from '../dom/listening.ts';
import { hasValue } from '../dom/shown-text.ts';
import type { StyleComparison } from '../dom/styles.ts';
import { testHelpers } from '../dom/test-root.ts';
import { findByLabelIn } from '../lookup/find-by-label.ts';
import type { LabelRules } from '../lookup/search-page.ts';
import { currentScenario } from '../scenario/current-scenario.ts';
import { now, sleep } from '../scenario/real-time.ts';
import { drag } from './actions/drag.ts';
import { emulate } from './actions/emulate.ts';
import { focus, press } from './actions/keyboard.ts';
import { attach, select } from './actions/picking.ts';
import { click, hover, moveOutOf, scrollTo } from './actions/pointer.ts';
import { refuseNavigation } from './actions/refuse-navigation.ts';
import { fill, type } from './actions/text-entry.ts';
import type { Aiming } from './aiming/aiming.ts';
import { announce, type Device } from './devices/device.ts';
import { HeldCalls } from './idle/held-calls.ts';
import { Idle } from './idle/idle.ts';
import { Patches } from './patches.ts';
import { RetryLoop } from './retry-loop.ts';
import { createTarget } from './target.ts';

export interface PageSettings {
  /** None in a test that is not a feature. */
  scenario?: ScenarioContext;
  waitTimeout(this: void): number;
  /** Fails a step that returns before this work has ended. */
  mustBeAwaited<Result>(this: void, start: () => Promise<Result>): Promise<Result>;
}

/** One try: it passes the gate, does its work through `page.perform`, or throws. */
export type Action<Args extends unknown[]> = (page: Page, ...args: Args) => Promise<void>;

/** What differs between the modes is abstract here, or overridden in `modes/`. */
export abstract class Page {
  abstract readonly isRealistic: boolean;
  abstract readonly labelRules: LabelRules;
  abstract readonly aiming: Aiming;
  readonly #ending = new AbortController();
  /** Aborted when the scenario is over. */
  readonly signal = this.#ending.signal;
  /** Changes globals until the scenario is over. */
  readonly patches = new Patches();
  readonly heldCalls = new HeldCalls();
  readonly loop = new RetryLoop(this.signal, () => this.settings.waitTimeout());
  readonly settings: PageSettings;
  #idle: Idle | undefined;
  #device: Device | undefined;

  constructor(settings: PageSettings) {
    this.settings = settings;
  }

  /** The `this` of the scenario's steps. */
  get scenario(): ScenarioContext {
    return this.settings.scenario ?? currentScenario();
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

  async open(): Promise<void> {}

  startStep(): void {
    this.loop.log.clear();
  }

  /** Lets the app finish what it has under way, before a step looks at it. */
  catchUp = async (): Promise<void> => {};

  /** Under `realistic`, tries again until the attempt has acted, each time after `prepare`. */
  abstract retry<Result>(
    attempt: () => Result,
    prepare?: () => Promise<void>,
    mayRepeat?: () => boolean,
  ): Promise<Awaited<Result>>;

  screenshot?(): Promise<Attachment | undefined>;

  close(): void {
    this.#ending.abort(new Error('The page was used after its scenario had ended.'));
    this.patches.removeAll();
  }

  // Seeing.

  /** The target of a label. Nothing is looked up until it is used. */
  readonly find = (label: string): Target => createTarget(this, label);

  search(label: string, root: ParentNode = testHelpers().getRootElement()): LabelMatch {
    return findByLabelIn(root, label, this.labelRules);
  }

  /** What keeps a person from seeing the element, if anything does. */
  abstract whyHidden(element: Element): string | undefined;

  /** Why no check may read the element's text or state. Under `realistic`, it has to be shown. */
  abstract whyUnreadable(element: Element): string | undefined;

  /** Without `realistic`, the elements around it do not count. */
  abstract isDisabled(element: Element): boolean;

  /** The ways to read an element's text, or a field's value. The first is the one for messages. */
  textsOf(element: Element): Iterable<string> {
    if (!hasValue(element)) return this.textsInside(element);
    return [this.whyUnreadable(element) ? '' : element.value];
  }

  protected abstract textsInside(element: Element): Iterable<string>;

  /** A step's text, in the form in which it is compared with the page's. */
  abstract normalize(text: string): string;

  /** The items that a text names. Without `realistic`, a part of their text does if none has just that. */
  withText<Item>(items: Item[], text: string, textOf: (item: Item) => string): Item[] {
    return items.filter((item) => textOf(item) === text);
  }

  abstract compareStyle(element: HTMLElement, property: string, value: string): StyleComparison;

  // Waiting.

  /** For a check. Under `realistic`, it waits for the app and calls `look` until that does not throw. */
  abstract inspect<Result>(look: () => Result): Promise<Awaited<Result>>;

  /** Waits for the app to finish what it is doing. */
  abstract waitForIdle(): Promise<void>;

  /** Waits in either mode, by default up to the step's time limit. */
  async waitFor(what: string, hasCome: () => boolean, timeout = Infinity): Promise<void> {
    const pause = (): Promise<void> => sleep(5);
    await pause();
    if (await this.loop.until(() => !hasCome() && what, { timeout, pause })) return;
    this.signal.throwIfAborted();
    throw new Error(`Waited ${timeout} ms for ${what}.`);
  }

  /** In real time, whatever a step has done to the clock. */
  readonly sleep = sleep;

  /**
   * For a mock server that keeps calls from being answered. Steps do not wait for such a call.
   * @returns A function that marks a call as held, and gives the function that ends this.
   */
  holdCalls(): (method: string, url: string) => () => void {
    this.idle.requests.watch();
    this.heldCalls.areExpected = true;
    return (method, url) => this.heldCalls.add(method, url);
  }

  async unlessHeld(work: Promise<unknown>): Promise<void> {
    if (!this.heldCalls.areExpected) return void (await work);
    const isStuck = (): boolean => this.heldCalls.isAnyHeld && !testHelpers().isSettled();
    await this.loop.waitForEnd(work, () => isStuck() && this.idle.wait(now()).then(isStuck));
  }

  // Acting.

  abstract visit(url: string): Promise<void>;
  click = this.action(click);
  hover = this.action(hover);
  moveOutOf = this.action(moveOutOf);
  /** As `hover` and `moveOutOf`. Without `realistic`, they send just that one event. */
  mouseEnter = this.hover;
  mouseLeave = this.moveOutOf;
  drag = this.action(drag);
  scrollTo = this.action(scrollTo);
  focus = this.action(focus);
  blur = (element: HTMLElement): Promise<void> => this.act(() => element.blur());
  /** A chord such as `ctrl+Enter`, in an element or else in what has the focus. */
  press = this.action(press);
  /** Adds to the field's text, key by key. */
  type = this.action(type);
  /** Replaces the field's value. */
  fill = this.action(fill);
  /** Picks an option of a native select by its text. A multiple select keeps its other picks. */
  select = this.action(select);
  attach = this.action(attach);
  /** Until the scenario ends. It needs the link to the browser. */
  emulate = emulate.bind(null, this);
  /** For any other work on the app. A person must be able to use `element`. */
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
    let refused: string | undefined;
    await listening(async (listen) => {
      refuseNavigation(listen, (url) => (refused ??= url));
      const startedAt = now();
      let outcome: unknown;
      try {
        outcome = await work();
      } finally {
        if (outcome !== 'nothing') this.loop.noteAction();
      }
      await this.waitAfterAction(outcome === 'unfinished' ? startedAt : now());
    });
    if (refused !== undefined)
      throw new Error(
        `The browser was about to load ${refused} in place of the app, which would end the run.`,
      );
  }
}
