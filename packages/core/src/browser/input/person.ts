// What steps act through. It follows `realistic`, so that a step need not know which input it has.
import { isRealistic } from '../scenario/realism.ts';
import { whenPossible } from '../waiting/patience.ts';
import { acting } from './acting.ts';
import { dragTo } from './drag.ts';
import { helperClick, helperFill, helperFocus, helperPress, helperType } from './helper-input.ts';
import { focusOn, hasFocus, pressKeys, type KeyMotion } from './keyboard.ts';
import { parseChord } from './keys.ts';
import { clickOn, hoverOver, moveOutOf, type ClickOptions } from './pointer.ts';
import { checkUsable, reach, refusal } from './reach.ts';
import { emulate, type Surroundings } from './surroundings.ts';
import { fillWith, typeInto } from './text-entry.ts';

/** Each method refuses what a person could not do, does it, and waits for the app. */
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
  /** For what takes no pointer or key, such as picking a file. It must be able to use `element`. */
  act(this: void, work: () => unknown, element?: HTMLElement): Promise<void>;
  /** Until the scenario ends. It needs the link to the browser. */
  emulate(this: void, surroundings: Surroundings): Promise<void>;
}

/** The events of Ember's helpers do not leave a shadow root. */
const usesHelpers = (element: Element): boolean =>
  !isRealistic() && element.getRootNode() === document;

export const person: Person = {
  click: (element, options = {}) =>
    (usesHelpers(element) ? helperClick : clickOn)(element, options),
  hover: hoverOver,
  moveOutOf,
  drag: dragTo,
  focus: (element) => (usesHelpers(element) ? helperFocus : focusOn)(element),
  type: (field, text) => (usesHelpers(field) ? helperType : typeInto)(field, text),
  fill: (field, text) => (usesHelpers(field) ? helperFill : fillWith)(field, text),
  emulate,

  async press(chord, { element, only } = {}) {
    if (element && usesHelpers(element)) return helperPress(chord, element, only);
    parseChord(chord);
    if (element && hasFocus(element)) await whenPossible(() => checkUsable(element));
    else if (element) await focusOn(element);
    await pressKeys(chord, only);
  },

  async act(work, element) {
    if (element && isRealistic()) await whenPossible(() => reach(element, { mayMove: true }));
    else if (element?.matches(':disabled')) throw refusal(element, 'is disabled');
    await acting(work, { mayBeCutShort: true });
  },
};
