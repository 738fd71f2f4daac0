// The parts of the step kit that pass a call on to the running scenario's page.
import { currentPage as page, onEachPage as onEachWholePage } from '../page/current-page.ts';
import type { Person, PublicPage as Page } from '../page/public-page.ts';

export type { Page, Person };

/**
 * The page of the running scenario.
 * @example 'When I save': () => currentPage().find('the "Save" button').click()
 */
export const currentPage: () => Page = page;

/** Calls back as each scenario starts, ahead of its hooks. For patches that every scenario needs. */
export const onEachPage: (listener: (page: Page) => void) => void = onEachWholePage;

/** The current page's actions, as plain functions. */
export const person: Person = {
  click: (...args) => page().click(...args),
  hover: (...args) => page().hover(...args),
  moveOutOf: (...args) => page().moveOutOf(...args),
  drag: (...args) => page().drag(...args),
  focus: (...args) => page().focus(...args),
  press: (...args) => page().press(...args),
  type: (...args) => page().type(...args),
  fill: (...args) => page().fill(...args),
  act: (...args) => page().act(...args),
  emulate: (...args) => page().emulate(...args),
};

/** Whether the option `realistic`, or the annotation, holds for the running scenario. */
export function isRealistic(): boolean {
  return page().isRealistic;
}

/**
 * What keeps a person from seeing the element, if anything does. Without `realistic`, only
 * `display` and `visibility` count.
 * @example whyHidden(toast); // '<div class="toast"> has opacity: 0'
 */
export function whyHidden(element: Element): string | undefined {
  return page().whyHidden(element);
}

/**
 * Waits for one of Ember's helpers, or until all that it still waits for is a held call.
 * @example await unlessHeld(click(button));
 */
export function unlessHeld(work: Promise<unknown>): Promise<void> {
  return page().unlessHeld(work);
}
