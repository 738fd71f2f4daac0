// Whether a click has reached its element, which the page may change between the press and the release.
import { elementAt } from '../../dom/flat-tree.ts';
import { keepFromApp, type Listen } from '../../dom/listening.ts';
import { isDisabled } from '../../dom/controls.ts';
import { Visibility } from '../../dom/visibility.ts';
import { middleOf, reaches } from '../aiming/points.ts';
import type { Aim } from '../devices/device.ts';

/** These do their work on a click. A menu's button or an option may do it as the pointer goes down. */
const NEEDS_CLICK =
  ':is(button, a[href], input, label, summary):not([role]:not([role=button], [role=link]), [aria-haspopup], [aria-expanded])';

const STATES = ['aria-expanded', 'aria-selected', 'aria-checked', 'aria-pressed'];

const stateOf = (element: Element): string =>
  [element, ...element.querySelectorAll(STATES.map((name) => `[${name}]`).join())]
    .flatMap((one) => STATES.map((name) => one.getAttribute(name)))
    .join();

/** @returns A function that tells, after the click, what has kept it from the element. */
export function watchLanding(listen: Listen, element: Element, aim: Aim): () => string | undefined {
  const [start, text, state] = [middleOf(element), element.textContent, stateOf(element)];
  let [hasArrived, obstacle]: [boolean, string?] = [false];
  const findObstacle = (): string | undefined => {
    const [hit, needsClick] = [elementAt(aim), element.matches(NEEDS_CLICK)];
    if (!element.isConnected) {
      const isRebuilt = needsClick && hit?.closest(element.localName)?.textContent === text;
      return isRebuilt ? 'it was re-rendered' : undefined;
    }
    // It has done its work as the pointer went down.
    if (stateOf(element) !== state || !new Visibility().visibleElementFor(element))
      return undefined;
    if (needsClick && isDisabled(element)) return 'it was disabled';
    if (hit && reaches(hit, element)) return undefined;
    const { x, y } = middleOf(element);
    if (Math.hypot(x - start.x, y - start.y) > 1) return 'it moved away';
    return needsClick ? 'something came to cover it' : undefined;
  };
  let hasLooked = false;
  listen('pointerup', () => {
    if (!hasLooked) obstacle = findObstacle();
    hasLooked = true;
  });
  listen('click', (event) => {
    // A simulated device would send it there all the same.
    if (obstacle && !event.isTrusted) keepFromApp(event);
    else hasArrived ||= reaches(event.composedPath()[0] as Element, element);
  });
  // Nobody hears the release of an element that has left the page.
  return () => (hasArrived ? undefined : hasLooked ? obstacle : findObstacle());
}
