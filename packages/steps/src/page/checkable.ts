// Checkboxes, radio buttons and switches: native, or by role.
import { currentPage, describeElement, quoteLabel, type Target } from '@ember-yadda/core/step-kit';
import { controlMatching, isTag } from './controls.ts';

export const RADIOS = 'input[type=radio], [role=radio], [role=menuitemradio]';
export const CHECKABLE = `${RADIOS}, input[type=checkbox], [role=checkbox], [role=switch], [role=menuitemcheckbox]`;

export type State = boolean | 'mixed';

export function stateOf(box: HTMLElement): State {
  if (isTag(box, 'input'))
    return box.type === 'checkbox' && box.indeterminate ? 'mixed' : box.checked;
  return box.ariaChecked === 'mixed' ? 'mixed' : box.ariaChecked === 'true';
}

/** The element may be a wrapper, a label, or a text in the label. */
export function checkableIn(target: Target): Target {
  return target.preferring(CHECKABLE).refine((element) => {
    const around = element.closest<HTMLElement>(CHECKABLE) ?? element.closest('label');
    return controlMatching(around ?? element, CHECKABLE, 'checkbox, radio button or switch');
  });
}

/**
 * Clicks, and fails unless that has changed the state.
 * @param target Finds the box again if the click has had it rendered anew.
 * @param state The wanted state in the step's words, such as `unchecked`.
 */
export async function setChecked(target: Target, name: string, state: string): Promise<void> {
  const [page, box, wanted] = [currentPage(), target.element(), !/^(?:un|de)/.test(state)];
  const [before, description] = [stateOf(box), describeElement(box)];
  if (before === wanted)
    throw new Error(
      `${quoteLabel(name)} is already ${state}. This step fails when it would change nothing.`,
    );
  const current = (): HTMLElement | undefined => {
    if (box.isConnected) return box;
    try {
      return [target.element()].find((twin) => describeElement(twin) === description);
    } catch {
      // It has gone, as a task does from the list of open ones.
      return undefined;
    }
  };
  await page.click(box);
  // A mixed box goes to one of its two states first.
  if (before === 'mixed' && stateOf(current() ?? box) === !wanted)
    await page.click(current() ?? box);
  await page.scenario.eventually(() => {
    const now = current();
    if (now && stateOf(now) !== wanted)
      throw new Error(`${quoteLabel(name)} was clicked, but is not ${state}.`);
  });
}
