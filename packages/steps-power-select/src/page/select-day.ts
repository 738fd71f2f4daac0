import { calendarCenter } from 'ember-power-calendar/test-support/helpers';
import { showCalendar } from './date-picker.ts';
import type { Driver } from './driver.ts';

function assertRealDay(day: string): void {
  if (!/^\d{4}-\d\d-\d\d$/.test(day))
    throw new Error(`Write the date as "2018-01-31", not as "${day}".`);
  // Date rolls 30 February over into March.
  if (!new Date(day).toJSON()?.startsWith(day)) throw new Error(`There is no such date as ${day}.`);
}

/** The day stays text from the step to the button, so that no time zone can shift it. */
export async function selectDay(picker: Element, day: string, driver: Driver): Promise<void> {
  assertRealDay(day);
  const days = `[data-power-calendar-id="${CSS.escape(await showCalendar(picker, driver))}"]`;
  const findDay = (condition = ''): HTMLButtonElement | null =>
    document.querySelector(`${days} [data-date="${day}"]${condition}`);
  const findInMonth = (): HTMLButtonElement | null =>
    findDay('.ember-power-calendar-day--current-month');

  let cause: unknown;
  if (!findInMonth()) {
    const midMonth = new Date(`${day.slice(0, 7)}-15T12:00`);
    // A calendar that cannot move may still show the day, at the edge of its month.
    await calendarCenter(`:has(> ${days})`, midMonth).catch((error: unknown) => (cause = error));
  }

  const button = findInMonth() ?? findDay();
  if (!button) {
    throw new Error(
      `The calendar did not move to ${day}. It needs an @onCenterChange that sets its @center.`,
      { cause },
    );
  }
  if (button.disabled) throw new Error(`The calendar has ${day} disabled.`);
  await driver.click(button);
}
