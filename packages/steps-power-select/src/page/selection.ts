// What a select's trigger shows as selected.
import { currentPage } from '@ember-yadda/core/step-kit';
import { assertEnabled, isDisabled } from './basic-dropdown.ts';
import { textOf, withText } from './items.ts';
import { emberHelpers, type Driver } from './driver.ts';
import { powerSelectFindTrigger, type Target } from './trigger.ts';

const CHIP = '.ember-power-select-multiple-option';

function triggerAround(option: Element): Element {
  const trigger = option.closest('.ember-power-select-trigger');
  if (trigger) return trigger;
  throw new Error(
    `The <${option.localName}> is not a selected item, because it is not inside the trigger of a power-select.`,
  );
}

/** The selected options that a trigger shows: at most one, unless the select is multiple. */
export function powerSelectFindSelectedOptions(target: Target): HTMLElement[] {
  const trigger = powerSelectFindTrigger(target);
  const options = [
    ...trigger.querySelectorAll<HTMLElement>(`${CHIP}, .ember-power-select-selected-item`),
  ];
  if (options.length > 0 || trigger.matches('.ember-power-select-multiple-trigger')) return options;
  // A `@selectedItemComponent` renders straight into the trigger.
  return textOf(trigger) === '' ? [] : [trigger];
}

/** The options with just that text, or failing those, the ones that contain it. */
export function powerSelectFilterSelectedOptionsByText(
  options: Iterable<HTMLElement>,
  text: string,
): HTMLElement[] {
  return withText([...options], text);
}

/** Whether a selected option is disabled, by itself or with its whole select. */
export function powerSelectIsSelectedOptionDisabled(option: Element): boolean {
  return option.matches(`${CHIP}--disabled`) || isDisabled(triggerAround(option));
}

/** Clicks the button that removes a selected option. Throws if it has none. */
export async function powerSelectRemoveSelectedOption(option: Element): Promise<void> {
  await remove(option, emberHelpers);
}

export async function remove(option: Element, driver: Driver): Promise<void> {
  const trigger = triggerAround(option);
  assertEnabled(trigger);
  const button =
    option.querySelector<HTMLElement>('.ember-power-select-multiple-remove-btn') ??
    trigger.querySelector<HTMLElement>('.ember-power-select-clear-btn');
  if (!button)
    throw new Error('The dropdown has no button to remove its selection. It needs @allowClear.');
  await driver.click(button);
}

/** While text is typed into its trigger, a single select does not show what is selected. Gives that text. */
export async function uncoverSelection(trigger: HTMLElement, driver: Driver): Promise<string> {
  const field = trigger.matches('.ember-power-select-multiple-trigger')
    ? null
    : trigger.querySelector('input');
  const typed = field?.value ?? '';
  if (typed !== '') await driver.fill(field!, '');
  return typed;
}

/** Looks at the selected options, and leaves what was typed as it was. */
export async function inspectSelection(
  trigger: HTMLElement,
  driver: Driver,
  inspect: (options: HTMLElement[]) => void,
): Promise<void> {
  const reason = currentPage().whyUnreadable(trigger);
  if (reason) throw new Error(`The dropdown is not shown: ${reason}.`);
  const typed = await uncoverSelection(trigger, driver);
  try {
    inspect(powerSelectFindSelectedOptions(trigger));
  } finally {
    if (typed !== '') await driver.fill(trigger.querySelector('input')!, typed);
  }
}

export async function clearSelection(trigger: HTMLElement, driver: Driver): Promise<void> {
  assertEnabled(trigger);
  await uncoverSelection(trigger, driver);
  // Found anew each time, since a removal may render the others again.
  for (let index = powerSelectFindSelectedOptions(trigger).length - 1; index >= 0; index--) {
    const option = powerSelectFindSelectedOptions(trigger)[index];
    if (option) await remove(option, driver);
  }
}
