// Scrolls only what a person could.
import { lineageOf } from '../../dom/flat-tree.ts';

const isLocked = (overflow: string): boolean => /hidden|clip/.test(overflow);

/** The window takes its `overflow` from the root element, or else from the body. */
function overflowOf(element: Element): [x: string, y: string] {
  const { documentElement, body } = element.ownerDocument;
  const [own, ofBody] = [element, body].map((one) => getComputedStyle(one));
  const { overflowX, overflowY } =
    element === documentElement && own!.overflow === 'visible' ? ofBody! : own!;
  return [overflowX, overflowY];
}

/** `scrollIntoView` also moves a box with `overflow: hidden`. Gives such a box, if one has kept it from view. */
export function scrollAsPerson(
  element: Element,
  block: ScrollLogicalPosition,
): Element | undefined {
  const around = lineageOf(element).slice(1);
  const before = around.map(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop] as const);
  element.scrollIntoView({ block, inline: block, behavior: 'instant' });
  let locked: Element | undefined;
  for (const [at, box] of around.entries()) {
    const [left, top] = before[at]!;
    if (box.scrollLeft === left && box.scrollTop === top) continue;
    const [x, y] = overflowOf(box).map(isLocked);
    if ((x && box.scrollLeft !== left) || (y && box.scrollTop !== top)) locked ??= box;
    box.scrollTo({ left: x ? left : undefined, top: y ? top : undefined, behavior: 'instant' });
  }
  return locked;
}

const STRIPS = 20;

/** Moves an element that lies at the top of its box down through it, for a free strip between sticky bars. */
export function* scrollThrough(element: Element): Generator<void> {
  const box = lineageOf(element)
    .slice(1)
    .find((one) => one.scrollTop > 0 && !isLocked(overflowOf(one)[1]));
  for (let strip = 1; box && box.scrollTop > 0 && strip < STRIPS; strip++) {
    box.scrollBy({ top: -box.clientHeight / STRIPS, behavior: 'instant' });
    yield;
  }
}
