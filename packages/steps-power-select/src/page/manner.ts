// The steps follow `realistic`, and the DOM helpers do not. Both come through the same functions.
import { currentScenario } from '@ember-yadda/core';
import { isRealistic, person, unlessHeld } from '@ember-yadda/core/step-kit';
import { click, fillIn, settled } from '@ember/test-helpers';

export interface Manner {
  click(this: void, element: Element): Promise<void>;
  fill(this: void, field: Element, text: string): Promise<void>;
  /** Waits for the app. */
  settle(this: void): Promise<void>;
  /** For a look into a list that has been opened, after which its step is not tried again. */
  patiently<Result>(this: void, look: () => Result): Result | Promise<Result>;
  /** If so, an item is picked by its whole text alone, and only what is shown is read. */
  isRealistic: boolean;
}

export const OF_HELPERS: Manner = {
  click: (element) => unlessHeld(click(element)),
  fill: (field, text) => unlessHeld(fillIn(field, text)),
  settle: () => unlessHeld(settled()),
  patiently: (look) => look(),
  isRealistic: false,
};

const OF_PERSON: Manner = {
  click: (element) => person.click(element as HTMLElement),
  fill: (field, text) => person.fill(field as HTMLElement, text),
  settle: () => person.act(() => {}),
  patiently: (look) => currentScenario().eventually(look),
  isRealistic: true,
};

export function mannerOfSteps(): Manner {
  return isRealistic() ? OF_PERSON : OF_HELPERS;
}
