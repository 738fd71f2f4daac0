// Where the pointer goes for an element that has passed the gate.
import { inQuotes } from '../../../shared/text/quoted.ts';
import { descendantsOf, elementAt, isWithin, lineageOf } from '../../dom/flat-tree.ts';
import { readText } from '../../dom/shown-text.ts';
import { testRootIfAny } from '../../dom/test-root.ts';
import { tagOf } from '../../dom/tag-of.ts';
import { describeElement } from '../../lookup/label-for.ts';
import { nextFrame } from '../../scenario/real-time.ts';
import type { Aim, Point } from '../devices/device.ts';
import { ensureActionable, refusal, type Needs } from '../gate.ts';
import type { Motion } from './motion.ts';
import { aimAt, aimBeside, middleOf } from './points.ts';
import { scrollAsPerson, scrollThrough } from './scrolling.ts';

const LONGEST_TEXT = 60;

export interface Aiming {
  /** Throws if a person could not act on the element now. */
  at(element: Element, needs?: Needs): Aim | Promise<Aim>;
  beside(element: Element): Aim | undefined;
  elementAt(point: Point): Element | null;
  bringIntoView(element: Element): void;
  /** Throws if a person could not. */
  scrollTo(element: Element): void;
}

/** For a page that is not laid out as it really is, so that a hit test would tell nothing. */
export const blindAiming: Aiming = {
  at: (element, needs) => middleOf(ensureActionable(element, needs)),
  beside: () => undefined,
  elementAt: () => null,
  bringIntoView: () => {},
  scrollTo: (element) => element.scrollIntoView({ behavior: 'instant' }),
};

const isBare = (element: Element): boolean => describeElement(element) === `<${element.localName}>`;

/** A bare `<div>` could be any, so it is told by what is around it, its text and its place. */
function describeCover(cover: Element): string {
  const words = describeElement(cover);
  if (!isBare(cover)) return words.startsWith('<') ? words : `${words}, ${tagOf(cover)}`;
  const holder = lineageOf(cover).find(
    (one) => !isBare(one) && !one.contains(testRootIfAny() ?? null),
  );
  const [text] = readText(cover, undefined, { longest: LONGEST_TEXT });
  const { left, top, width, height } = cover.getBoundingClientRect();
  const [x, y, wide, high] = [left, top, width, height].map(Math.round);
  return [
    words,
    holder && ` in ${describeElement(holder)}`,
    text && `, which says ${inQuotes(text.slice(0, LONGEST_TEXT))}`,
    `, ${wide} by ${high} pixels at ${x}, ${y}`,
  ]
    .filter(Boolean)
    .join('');
}

export function explainCover(element: Element, cover: Element | null): Error {
  const modal = descendantsOf(document).findLast((one) => one.matches(':modal'));
  if (modal && !isWithin(element, modal))
    return refusal(element, `is inert behind the modal ${tagOf(modal)}`);
  if (getComputedStyle(element).pointerEvents === 'none')
    return refusal(element, 'cannot receive pointer events: it has pointer-events: none');
  if (!cover || isWithin(element, cover))
    return refusal(element, 'cannot be reached by the pointer, even after scrolling');
  return refusal(element, `is covered by ${describeCover(cover)}`);
}

function explainLock(element: Element, locked: Element): Error {
  const box = locked === document.documentElement ? 'the page' : tagOf(locked);
  return refusal(element, `is out of view, and ${box} cannot be scrolled: it has overflow: hidden`);
}

/** Scrolls only if it must, and then to wherever no sticky header or footer is in the way. */
function bringUnderPointer(element: Element, visible: Element): Aim {
  let aim = aimAt(element, visible);
  const hasBox = visible.getClientRects().length > 0;
  const scrolled = hasBox ? visible : (visible.firstElementChild ?? visible.parentElement!);
  let locked: Element | undefined;
  function* scrolls(): Generator<void> {
    for (const block of ['center', 'end', 'start'] as const)
      yield void (locked = scrollAsPerson(scrolled, block));
    yield* scrollThrough(scrolled);
  }
  for (const tries = scrolls(); !('target' in aim) && !tries.next().done;)
    aim = aimAt(element, visible);
  if ('target' in aim) return aim;
  if (locked && !aim.cover) throw explainLock(element, locked);
  // What covers it in the middle of the view tells most.
  scrollAsPerson(scrolled, 'center');
  throw explainCover(element, (aimAt(element, visible) as typeof aim).cover ?? aim.cover);
}

/** Of its middle, so that one which pulses in place is still. */
function placeOf(element: Element): string {
  const { x, y } = middleOf(element);
  return [x, y].map((one) => (one + 0.01).toFixed(1)).join();
}

/** Also refuses an element that is covered, or that keeps moving. */
export const hitTesting = (motion: Motion): Aiming => ({
  async at(element, needs = {}) {
    const visible = ensureActionable(element, needs);
    const before = placeOf(visible);
    const aim = bringUnderPointer(element, visible);
    const place = placeOf(visible);
    // The app may answer a scroll, by loading more or by shrinking its header.
    const frames = Math.max(motion.framesToWatch(visible), Number(place !== before));
    if (needs.mayMove || frames === 0) return aim;
    for (let seen = 0; seen < frames && placeOf(visible) === place; seen++) await nextFrame();
    ensureActionable(element, needs);
    if (placeOf(visible) !== place)
      throw refusal(element, 'keeps moving, so the pointer cannot be aimed at it');
    return bringUnderPointer(element, visible);
  },
  beside: aimBeside,
  elementAt,
  bringIntoView: (element) => void scrollAsPerson(element, 'nearest'),
  scrollTo(element) {
    const locked = scrollAsPerson(element, 'start');
    const { top, bottom } = element.getBoundingClientRect();
    const view =
      locked === document.documentElement
        ? { top: 0, bottom: innerHeight }
        : locked?.getBoundingClientRect();
    if (view && (top > view.bottom || bottom < view.top)) throw explainLock(element, locked!);
  },
});
