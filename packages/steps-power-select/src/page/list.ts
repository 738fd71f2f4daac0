// The list of options that a select opens.
import { currentPage, ensureEnabled } from '@ember-yadda/core/step-kit';
import { close, isOpen, open } from './basic-dropdown.ts';
import { pick, textOf, withText, type Choice } from './items.ts';
import { emberHelpers, type Driver } from './driver.ts';
import { powerSelectFindDropdown, powerSelectFindTrigger, type Target } from './trigger.ts';

const LOADING = '.ember-power-select-option--loading-message';
const MESSAGES = `${LOADING}, .ember-power-select-option--no-matches-message, .ember-power-select-option--search-message`;
const LOADING_TIME_LIMIT = 3000;

// `settled()` does not see a plain promise given as `@options`, or returned by `@search`.
async function loaded(dropdown: Element, driver: Driver): Promise<void> {
  const isLoaded = (): boolean => !dropdown.querySelector(LOADING);
  if (isLoaded()) return;
  await currentPage().waitFor('the dropdown to load its items', isLoaded, LOADING_TIME_LIMIT);
  await driver.waitForIdle();
}

export async function expand(trigger: HTMLElement, driver: Driver): Promise<void> {
  await loaded(await open(trigger, driver), driver);
}

/** Opens a select if it is closed, and waits for its options. */
export async function powerSelectExpand(target: Target): Promise<void> {
  await expand(powerSelectFindTrigger(target), emberHelpers);
}

/** Closes a select if it is open. */
export async function powerSelectCollapse(target: Target): Promise<void> {
  await close(powerSelectFindTrigger(target), emberHelpers);
}

/** The options of an open select, without group names and messages. Throws if it is closed. */
export function powerSelectFindOptions(target: Target): HTMLElement[] {
  const dropdown = powerSelectFindDropdown(target);
  if (!dropdown) throw new Error('The dropdown is closed. Open it first, with powerSelectExpand.');
  return [...dropdown.querySelectorAll<HTMLElement>(`.ember-power-select-option:not(${MESSAGES})`)];
}

function withSelector(options: HTMLElement[], selector: string): HTMLElement[] {
  try {
    return options.filter((option) => option.matches(selector) || option.querySelector(selector));
  } catch {
    // It was text, after all.
    return [];
  }
}

/**
 * An option of an open select, by its text or else by a CSS selector. Throws if there is none.
 * @example powerSelectFindOptionByValueOrSelector(trigger, 'Spain');
 */
export function powerSelectFindOptionByValueOrSelector(
  target: Target,
  value: string,
  index = 0,
): HTMLElement {
  const options = powerSelectFindOptions(target);
  const bySelector = withText(options, value).length > 0 ? [] : withSelector(options, value);
  return bySelector[index] ?? pick(options, 'item', { text: value, index });
}

export function isOptionDisabled(option: Element): boolean {
  return (
    option.closest(
      ':is(.ember-power-select-option, .ember-power-select-group)[aria-disabled="true"]',
    ) !== null
  );
}

export async function selectOption(
  trigger: HTMLElement,
  choice: Choice,
  driver = emberHelpers,
): Promise<void> {
  await expand(trigger, driver);
  const option = await driver.inspect(() =>
    pick(powerSelectFindOptions(trigger), 'item', choice, driver),
  );
  const subject = `The item ${JSON.stringify(textOf(option))}`;
  ensureEnabled(option, { subject, isDisabled: isOptionDisabled });
  // A click would deselect it.
  if (trigger.matches('.ember-power-select-multiple-trigger') && option.ariaSelected === 'true') {
    throw new Error(`${subject} is already selected. Clicking it again would deselect it.`);
  }
  await driver.click(option);
}

export async function search(trigger: HTMLElement, text: string, driver: Driver): Promise<void> {
  const dropdown = await open(trigger, driver);
  const field = trigger.querySelector('input') ?? dropdown.querySelector('input[type="search"]');
  if (!field) throw new Error('The dropdown has no search field. It needs @searchEnabled.');
  await driver.fill(field, text);
  await loaded(dropdown, driver);
}

/** Looks at the options, and leaves the list open or closed, and the focus, as they were. */
export async function inspectOptions(
  trigger: HTMLElement,
  driver: Driver,
  inspect: (options: HTMLElement[]) => void,
): Promise<void> {
  const wasOpen = isOpen(trigger);
  const focused = document.activeElement as HTMLElement | null;
  try {
    await expand(trigger, driver);
    await driver.inspect(() => inspect(powerSelectFindOptions(trigger)));
  } finally {
    if (!wasOpen && isOpen(trigger)) {
      await close(trigger, driver);
      (document.activeElement as HTMLElement | null)?.blur();
      focused?.focus();
      await driver.waitForIdle();
    }
  }
}
