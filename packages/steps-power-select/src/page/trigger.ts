import { findSelfOrChild } from '@ember-yadda/core/dom-helpers';
import { single } from '@ember-yadda/core/step-kit';
import { findAll } from '@ember/test-helpers';
import { contentOf, isDisabled, isOpen } from './basic-dropdown.ts';

/** A trigger, an element that holds one, or a CSS selector for either. */
export type Target = Element | string;

export function elementFor(target: Target): Element {
  if (typeof target !== 'string') return target;
  return single([findAll(target) as HTMLElement[], target, target]);
}

/**
 * The trigger of a select. Throws unless the target is one or holds exactly one.
 * @example powerSelectFindTrigger('.country-field');
 */
export function powerSelectFindTrigger(target: Target): HTMLElement {
  return findSelfOrChild(elementFor(target), 'ember-power-select-trigger');
}

/** The dropdown of a select, wherever it is rendered, or null while it is closed. */
export function powerSelectFindDropdown(target: Target): HTMLElement | null {
  return contentOf(powerSelectFindTrigger(target));
}

/** Whether a select is disabled. */
export function powerSelectIsTriggerDisabled(target: Target): boolean {
  return isDisabled(powerSelectFindTrigger(target));
}

/** Whether a select is open. */
export function powerSelectIsDropdownExpanded(target: Target): boolean {
  return isOpen(powerSelectFindTrigger(target));
}
