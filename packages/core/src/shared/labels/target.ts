import '../model/opaque-globals.ts';

export interface ClickOptions {
  button?: 'left' | 'right';
  count?: 1 | 2;
}

export type KeyMotion = 'down' | 'up';

/**
 * What a label stands for. It is looked up each time it is used, and all methods but `all` need
 * exactly one element. Under `realistic`, those that return a promise wait for it.
 *
 * @example 'When I sign $element': (target) => target.field().fill('Ann')
 */
export interface Target {
  readonly label: string;
  /** The elements that are there now. */
  all(this: void): HTMLElement[];
  /** The one element that is there now. */
  element(this: void): HTMLElement;
  /** The target of another label, inside this one. */
  child(this: void, label: string): Target;
  /** The editable control that the element is, holds or labels. */
  field(this: void): Target;
  /** The element that `choose` finds, starting from this one. */
  refine(this: void, choose: (element: HTMLElement) => HTMLElement): Target;
  /** Where a bare name such as `"Search"` fits several elements, the one that fits this CSS, by default a field. */
  preferring(this: void, selector?: string): Target;
  /** For a check: `look` throws if the element is not as expected. */
  inspect<Result>(this: void, look: (element: HTMLElement) => Result): Promise<Awaited<Result>>;
  /** For an action. `work` is not called again once it has done something to the app. */
  use<Result>(this: void, work: (element: HTMLElement) => Result): Promise<Awaited<Result>>;
  click(this: void, options?: ClickOptions): Promise<void>;
  hover(this: void): Promise<void>;
  dragTo(this: void, destination: Target): Promise<void>;
  focus(this: void): Promise<void>;
  /** A chord such as `ctrl+Enter`. */
  press(this: void, chord: string, only?: KeyMotion): Promise<void>;
  /** Adds to the text of its field, key by key. */
  type(this: void, text: string): Promise<void>;
  /** Replaces the value of its field. */
  fill(this: void, text: string): Promise<void>;
}
