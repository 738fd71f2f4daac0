import { findSingleByLabel } from '@ember-yadda/core/dom-helpers';
import { open } from './basic-dropdown.ts';
import type { Driver } from './driver.ts';
import { elementFor, type Target } from './trigger.ts';

// The days, not the calendar: ember-power-datepicker renders them far from the calendar's element.
const DAYS = '.ember-power-calendar-days';
const CONTENT = '.ember-basic-dropdown-content';
const TRIGGER = '[data-ebd-id]:not(.ember-power-select-trigger)';

/** The element or its descendants that match, short of those in a dropdown inside it. */
function ownParts(element: Element, selector: string): HTMLElement[] {
  if (element.matches(selector)) return [element as HTMLElement];
  const content = element.closest(CONTENT);
  return [...element.querySelectorAll<HTMLElement>(selector)].filter(
    (part) => part.closest(CONTENT) === content,
  );
}

function notOnePicker(element: Element, count: number): Error {
  return new Error(
    `Expected the <${element.localName}> to be or contain exactly one date picker, but it contains ${count}.`,
  );
}

/**
 * The trigger of a calendar in a dropdown. Throws unless the target is one or holds exactly one.
 * @example await driver.click(powerDatePickerFindTrigger('.birthday-field'));
 */
export function powerDatePickerFindTrigger(target: Target): HTMLElement {
  const element = elementFor(target);
  const triggers = ownParts(element, TRIGGER);
  if (triggers[0] && triggers.length === 1) return triggers[0];
  throw notOnePicker(element, triggers.length);
}

/** The trigger of a date picker that a label finds, or that the labelled element holds. */
export function powerDatePickerFindTriggerByLabel(label: string): HTMLElement {
  return powerDatePickerFindTrigger(findSingleByLabel(label));
}

/** The open dropdown that shows a calendar, or null if there is none. */
export function powerDatePickerFindDropdown(): HTMLElement | null {
  return document.querySelector(`${CONTENT} ${DAYS}`)?.closest(CONTENT) ?? null;
}

/** Opens the picker if it is in a dropdown. Gives the id of its calendar. */
export async function showCalendar(element: Element, driver: Driver): Promise<string> {
  const isInline = ownParts(element, DAYS).length > 0;
  const holder = isInline ? element : await open(powerDatePickerFindTrigger(element), driver);
  // One calendar may show several months.
  const ids = new Set(ownParts(holder, DAYS).map((days) => days.dataset['powerCalendarId']));
  const [id] = ids;
  if (id === undefined) throw new Error('The dropdown shows no calendar.');
  if (ids.size > 1) throw notOnePicker(element, ids.size);
  return id;
}
