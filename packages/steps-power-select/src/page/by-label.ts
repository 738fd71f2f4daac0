// The helpers again, for a label in place of an element. Indexes start at zero.
import { findSingleByLabel } from '@ember-yadda/core/dom-helpers';
import { pick, withText, type Choice } from './items.ts';
import {
  powerSelectCollapse,
  powerSelectExpand,
  powerSelectFindOptionByValueOrSelector,
  powerSelectFindOptions,
  selectOption,
} from './list.ts';
import {
  powerSelectFindSelectedOptions,
  powerSelectIsSelectedOptionDisabled,
  powerSelectRemoveSelectedOption,
} from './selection.ts';
import {
  powerSelectFindDropdown,
  powerSelectFindTrigger,
  powerSelectIsDropdownExpanded,
  powerSelectIsTriggerDisabled,
} from './trigger.ts';

function pickSelected(label: string, choice: Choice): HTMLElement {
  return pick(powerSelectFindSelectedOptionsByLabel(label), 'selected item', choice);
}

/**
 * The trigger that a label finds, or that the labelled element holds.
 * @example powerSelectFindTriggerByLabel('the Country-Select in the Address-Form');
 */
export function powerSelectFindTriggerByLabel(label: string): HTMLElement {
  return powerSelectFindTrigger(findSingleByLabel(label));
}

/** The dropdown of a select, or null while it is closed. */
export function powerSelectFindDropdownByLabel(label: string): HTMLElement | null {
  return powerSelectFindDropdown(findSingleByLabel(label));
}

/** Opens a select, and gives its options. */
export async function powerSelectFindOptionsByLabel(label: string): Promise<HTMLElement[]> {
  const trigger = powerSelectFindTriggerByLabel(label);
  await powerSelectExpand(trigger);
  return powerSelectFindOptions(trigger);
}

/** An option of an open select, by its text or else by a CSS selector. */
export function powerSelectFindOptionByLabelAndValue(
  label: string,
  value: string,
  index = 0,
): HTMLElement {
  return powerSelectFindOptionByValueOrSelector(findSingleByLabel(label), value, index);
}

/** Opens a select, and clicks an option. */
export async function powerSelectSelectOptionByLabelAndIndex(
  label: string,
  index: number,
): Promise<void> {
  await selectOption(powerSelectFindTriggerByLabel(label), { index });
}

/** The selected options that a select shows. */
export function powerSelectFindSelectedOptionsByLabel(label: string): HTMLElement[] {
  return powerSelectFindSelectedOptions(findSingleByLabel(label));
}

/** The selected options with just that text, or failing those, the ones that contain it. */
export function powerSelectFilterSelectedOptionsByLabelAndText(
  label: string,
  text: string,
): HTMLElement[] {
  return withText(powerSelectFindSelectedOptionsByLabel(label), text);
}

/** Whether the selected option at an index is disabled. */
export function powerSelectIsSelectedOptionDisabledByLabelAndIndex(
  label: string,
  index: number,
): boolean {
  return powerSelectIsSelectedOptionDisabled(pickSelected(label, { index }));
}

/** Whether the first selected option with a text is disabled. */
export function powerSelectIsSelectedOptionDisabledByLabelAndText(
  label: string,
  text: string,
): boolean {
  return powerSelectIsSelectedOptionDisabled(pickSelected(label, { text }));
}

/** Whether a select is disabled. */
export function powerSelectIsTriggerDisabledByLabel(label: string): boolean {
  return powerSelectIsTriggerDisabled(findSingleByLabel(label));
}

/** Removes the selected option at an index. */
export async function powerSelectRemoveSelectedOptionByLabelAndIndex(
  label: string,
  index: number,
): Promise<void> {
  await powerSelectRemoveSelectedOption(pickSelected(label, { index }));
}

/** Removes the first selected option with a text. */
export async function powerSelectRemoveSelectedOptionByLabelAndText(
  label: string,
  text: string,
): Promise<void> {
  await powerSelectRemoveSelectedOption(pickSelected(label, { text }));
}

/** Whether a select is open. */
export function powerSelectIsDropdownExpandedByLabel(label: string): boolean {
  return powerSelectIsDropdownExpanded(findSingleByLabel(label));
}

/** Opens a select if it is closed, and waits for its options. */
export async function powerSelectExpandByLabel(label: string): Promise<void> {
  await powerSelectExpand(findSingleByLabel(label));
}

/** Closes a select if it is open. */
export async function powerSelectCollapseByLabel(label: string): Promise<void> {
  await powerSelectCollapse(findSingleByLabel(label));
}
