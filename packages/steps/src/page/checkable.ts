// Checkboxes, radio buttons and switches: native, or by role.
import type { LabelMatch, ScenarioContext } from '@ember-yadda/core';
import { describeElement, person } from '@ember-yadda/core/step-kit';
import { narrowed } from '../checks/matches.ts';
import { controlMatching } from './controls.ts';

export const RADIOS = 'input[type=radio], [role=radio], [role=menuitemradio]';
const CHECKABLE = `${RADIOS}, input[type=checkbox], [role=checkbox], [role=switch], [role=menuitemcheckbox]`;

export type State = boolean | 'mixed';

export function stateOf(box: HTMLElement): State {
  if (box instanceof HTMLInputElement)
    return box.type === 'checkbox' && box.indeterminate ? 'mixed' : box.checked;
  return box.ariaChecked === 'mixed' ? 'mixed' : box.ariaChecked === 'true';
}

export function ofCheckables(match: LabelMatch): LabelMatch {
  return narrowed(match, (element) => element.matches(CHECKABLE));
}

/** The element may be a wrapper, a label, or a text in the label. */
export function checkableOf(element: HTMLElement): HTMLElement {
  const around = element.closest<HTMLElement>(CHECKABLE) ?? element.closest('label');
  return controlMatching(around ?? element, CHECKABLE, 'checkbox, radio button or switch');
}

/**
 * Clicks, and fails unless the state has then changed.
 * @param findAgain For a box that the click has had rendered anew.
 */
export async function setChecked(
  scenario: ScenarioContext,
  box: HTMLElement,
  wanted: boolean,
  refused: string,
  findAgain: () => HTMLElement,
): Promise<void> {
  const [before, description] = [stateOf(box), describeElement(box)];
  const current = (): HTMLElement | undefined => {
    if (box.isConnected) return box;
    try {
      return [findAgain()].find((twin) => describeElement(twin) === description);
    } catch {
      // It has gone, as a task does from the list of open ones.
      return undefined;
    }
  };
  await person.click(box);
  // A mixed box goes to one of its two states first.
  if (before === 'mixed' && stateOf(current() ?? box) === !wanted)
    await person.click(current() ?? box);
  await scenario.eventually(() => {
    const now = current();
    if (now && stateOf(now) !== wanted) throw new Error(refused);
  });
}
