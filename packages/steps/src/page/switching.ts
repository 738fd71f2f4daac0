// Brings a switch, a toggle button or something that expands into a state.
import { currentPage, quoteLabel, type Target } from '@ember-yadda/core/step-kit';
import { RADIOS } from './checkable.ts';
import { stateHolderIn, STATES } from './states.ts';

type Wanted = 'on' | 'off' | 'expanded' | 'collapsed' | 'toggled';

/** In a tree a click selects, or lands on a child. The arrow keys are what opens and closes a branch. */
function operate(holder: HTMLElement): Promise<void> {
  const page = currentPage();
  if (
    holder.matches(
      '[role=treeitem][aria-expanded], [role=treegrid] [aria-expanded]:is(tr, [role=row])',
    )
  ) {
    const isRightToLeft = getComputedStyle(holder).direction === 'rtl';
    const key = STATES.expanded.isIn(holder) === isRightToLeft ? 'ArrowRight' : 'ArrowLeft';
    // Only its own branch must get the key, and not one in it that has the focus.
    return page.act(() => holder.focus(), holder).then(() => page.press(key, { element: holder }));
  }
  return page.click(holder.querySelector<HTMLElement>(':scope > summary') ?? holder);
}

/** Fails if it is in that state already, or does not come to be. */
export async function switchTo(target: Target, wanted: Wanted): Promise<void> {
  const [switched, { isIn }] = [stateHolderIn(target, wanted), STATES[wanted]];
  const [holder, name] = [switched.element(), quoteLabel(target.label)];
  const before = isIn(holder);
  if (before && wanted !== 'toggled')
    throw new Error(`${name} is already ${wanted}. This step fails when it would change nothing.`);
  if (holder.matches(RADIOS) && wanted !== 'on')
    throw new Error('A radio button cannot be turned off. Choose another one of its group.');
  await operate(holder);
  await currentPage().scenario.eventually(() => {
    // It may have been rendered anew, or have gone.
    const isThere = holder.isConnected || target.all().length > 0;
    if (isThere && isIn(holder.isConnected ? holder : switched.element()) === before)
      throw new Error(`${name} was clicked or sent a key, but is not ${wanted}.`);
  });
}
