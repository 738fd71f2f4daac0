// What a step may use of the page. It is kept for good.
import type { ClickOptions, KeyMotion, Target } from '../../shared/labels/target.ts';
import type { ScenarioContext } from '../../shared/model/scenario-context.ts';
import type { StyleComparison } from '../dom/styles.ts';
import type { Surroundings } from './actions/emulate.ts';
import type { Patches } from './patches.ts';

/** Each action refuses what a person could not do, does it, and waits for the app. */
export interface Person {
  click(this: void, element: HTMLElement, options?: ClickOptions): Promise<void>;
  hover(this: void, element: HTMLElement): Promise<void>;
  moveOutOf(this: void, element: HTMLElement): Promise<void>;
  drag(this: void, element: HTMLElement, destination: HTMLElement): Promise<void>;
  focus(this: void, element: HTMLElement): Promise<void>;
  /** A chord such as `ctrl+Enter`, in an element or else in what has the focus. */
  press(
    this: void,
    chord: string,
    options?: { element?: HTMLElement; only?: KeyMotion },
  ): Promise<void>;
  /** Adds to the field's text, key by key. */
  type(this: void, field: HTMLElement, text: string): Promise<void>;
  /** Replaces the field's value. */
  fill(this: void, field: HTMLElement, text: string): Promise<void>;
  /** For any other work on the app. A person must be able to use `element`. */
  act(this: void, work: () => unknown, element?: HTMLElement): Promise<void>;
  /** Until the scenario ends. It needs the link to the browser. */
  emulate(this: void, surroundings: Surroundings): Promise<void>;
}

/** What a step sees and touches the app through. It follows `realistic`, so no step has to ask. */
export interface PublicPage extends Person {
  /** The `this` of the scenario's steps. */
  readonly scenario: ScenarioContext;
  /** Aborted when the scenario is over. */
  readonly signal: AbortSignal;
  /** The app's `window`: that of ember-window-mock, in an app that has it. */
  readonly window: Window;
  /** For a patch that a hook or a step may have replaced with a stub of its own. */
  beforeEachStep(listener: () => void): void;
  /** For a pass that may prove nothing: warns, or throws under the option `"doubtful": "fail"`. */
  doubt(message: string): void;
  /** An error of the app's with this text does not fail the scenario, which fails without one. */
  expectError(text: string): void;
  /** Changes globals until the scenario is over. */
  readonly patches: Pick<Patches, 'replace' | 'wrap'>;
  readonly clock: {
    /** Sets the date and time, from which it goes on. @param moment As `Date.now()` gives it. */
    set(this: void, moment: number): void;
    /** Lets the time go by, which with the option `fastForward` takes none. */
    wait(this: void, milliseconds: number): Promise<void>;
    /** Jumps ahead. The timers that are due on the way go off in their order. */
    pass(this: void, milliseconds: number): Promise<void>;
  };
  /** The target of a label. Nothing is looked up until it is used. */
  find(label: string): Target;

  /** What keeps a person from seeing it. Without `realistic`, only `display` and `visibility` count. */
  whyHidden(element: Element): string | undefined;
  /** Why no check may read the element's text or state. Under `realistic`, it has to be shown. */
  whyUnreadable(element: Element): string | undefined;
  /** Without `realistic`, the elements around it do not count. */
  isDisabled(element: Element): boolean;
  /** The ways to read an element's text, or a field's value. The first is the one for messages. */
  textsOf(element: Element): Iterable<string>;
  /**
   * The ways to read all that is shown in an element, also in its frames. For the test root, that takes
   * in what the app has put outside it. Each is of the whole, and they are worked out one by one.
   */
  shownIn(element: Element): Iterable<string>;
  /** A step's text, in the form in which it is compared with the page's. */
  normalize(text: string): string;
  /** The items with just this text. Without `realistic`, failing those, the ones that contain it. */
  withText<Item>(items: Item[], text: string, textOf: (item: Item) => string): Item[];
  compareStyle(element: HTMLElement, property: string, value: string): StyleComparison;

  /** For a check. Under `realistic`, it waits for the app and calls `look` until that passes. */
  inspect<Result>(look: () => Result): Promise<Awaited<Result>>;
  /** Waits for the app to finish what it is doing. */
  waitForIdle(): Promise<void>;
  /** Waits in either mode, by default up to the step's time limit. */
  waitFor(what: string, hasCome: () => boolean, timeout?: number): Promise<void>;
  /** In real time, whatever a step has done to the clock. */
  sleep(milliseconds: number): Promise<void>;
  /**
   * For a mock server that keeps calls from being answered. Steps do not wait for such a call.
   * @returns A function that marks a call as held, and gives the function that ends this.
   */
  holdCalls(): (method: string, url: string) => () => void;

  visit(url: string): Promise<void>;
  /** As `hover` and `moveOutOf`. Without `realistic`, they send just that one event. */
  mouseEnter(this: void, element: HTMLElement): Promise<void>;
  mouseLeave(this: void, element: HTMLElement): Promise<void>;
  scrollTo(this: void, element: HTMLElement): Promise<void>;
  blur(element: HTMLElement): Promise<void>;
  /**
   * Picks an option by its text. A multiple select keeps its other picks.
   * @param isStrict Whether a hidden option is refused, and picking the picked one sends no event.
   *   By default, only under `realistic`.
   */
  select(list: HTMLSelectElement, text: string, isStrict?: boolean): Promise<void>;
  /** @param input A file input, or a button that opens the picker of one. */
  attach(input: HTMLElement, files: File[]): Promise<void>;
  /** For a real paste. Without the link to the browser it does nothing. */
  setClipboard(text: string): Promise<void>;
}
