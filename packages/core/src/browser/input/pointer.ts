// Clicking and hovering.
import { needsLink } from '../link/link.ts';
import { controlOf } from '../page/controls.ts';
import { isWithin } from '../page/flat-tree.ts';
import { isControl } from '../page/roles.ts';
import { readText } from '../page/shown-text.ts';
import { isRealistic } from '../scenario/realism.ts';
import { eventually, whenPossible } from '../waiting/patience.ts';
import { acting } from './acting.ts';
import { aimBeside, reaches } from './aim.ts';
import { hands, offThePage, type Gesture } from './hands.ts';
import { hoverEffectOn } from './hover-rules.ts';
import { keepFromApp, listening } from './listening.ts';
import { explainCover, reach } from './reach.ts';

export interface ClickOptions {
  button?: 'left' | 'right';
  count?: 1 | 2;
}

const CLICK_EVENTS = 'pointerdown mousedown pointerup mouseup click auxclick dblclick contextmenu';

/**
 * A wrapper, or a caption that takes no pointer, stands for its control. A card, which has text of
 * its own, stands for itself.
 */
function meantBy(element: HTMLElement): HTMLElement {
  const around = element.parentElement?.closest<HTMLElement>('button, a[href], label, summary');
  const isCaption =
    around && !isControl(element) && getComputedStyle(element).pointerEvents === 'none';
  if (isCaption) return around;
  const control = controlOf(element);
  if (control === element) return element;
  const isPart = (one: Element): boolean => reaches(one, control);
  return readText(element, undefined, { isLeftOut: isPart, longest: 0 })[0] === ''
    ? control
    : element;
}

/** The page may change as the pointer arrives. A click that lands elsewhere is kept from the app. */
async function landingOn(
  element: Element,
  send: () => Promise<void>,
): Promise<Element | undefined> {
  let [hit, isOnTarget]: [Element?, boolean?] = [];
  const intercept = (event: Event): void => {
    if (!event.isTrusted) return;
    hit ??= event.composedPath()[0] as Element;
    isOnTarget ??= reaches(hit, element);
    if (!isOnTarget) keepFromApp(event);
  };
  await listening((listen) => {
    listen(CLICK_EVENTS, intercept);
    return send();
  });
  return isOnTarget ? undefined : hit;
}

export async function clickOn(
  wanted: HTMLElement,
  { button = 'left', count = 1 }: ClickOptions,
): Promise<void> {
  const own = await hands();
  await whenPossible(async () => {
    const element = meantBy(wanted);
    const aim = await reach(element);
    const clicks = [1, 2].slice(0, count).flatMap((nth): Gesture[] => [
      ['down', aim, button, nth],
      ['up', aim, button, nth],
    ]);
    let missed: Element | undefined;
    await acting(
      async () => {
        missed = await landingOn(element, () => own.point(['move', aim], ...clicks));
      },
      { didNothing: () => missed !== undefined },
    );
    if (missed) throw explainCover(element, missed);
  });
}

export async function hoverOver(element: HTMLElement): Promise<void> {
  const own = await hands();
  const aim = await whenPossible(() => reach(element, { mayBeDisabled: true }));
  const move = (): Promise<void> => acting(() => own.point(['move', aim]));
  const effect = own.device.isReal ? undefined : hoverEffectOn(aim.target);
  if (!effect) return move();

  // Where a style is all that would have changed, the step would pass by doing nothing.
  const missing = needsLink(`The :hover style of \`${effect.selector}\``);
  if (effect.reveals) throw missing;
  let hasChanged = false;
  const observer = new MutationObserver(() => (hasChanged = true));
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  try {
    await move();
    await eventually(() => hasChanged || Promise.reject(missing));
  } finally {
    observer.disconnect();
  }
}

export async function moveOutOf(element: HTMLElement): Promise<void> {
  const own = await hands();
  if (!own.position || !isWithin(own.position.target, element)) {
    const aim = await whenPossible(() => reach(element, { mayBeDisabled: true }));
    await acting(() => own.point(['move', aim]));
  }
  await acting(() => own.point(['move', (isRealistic() && aimBeside(element)) || offThePage()]));
}
