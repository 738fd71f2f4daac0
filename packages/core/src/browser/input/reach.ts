// The one gate that every action passes: could a person do this to the element, and where?
import { failedCheck } from '../../shared/steps/check.ts';
import { describeElement } from '../lookup/label-for.ts';
import { subjectOf } from '../lookup/subject.ts';
import { isDisabled } from '../page/controls.ts';
import { descendantsOf, isWithin, lineageOf } from '../page/flat-tree.ts';
import { Sight } from '../page/sight.ts';
import { tagOf } from '../page/tag-of.ts';
import { nextFrame } from '../scenario/real-time.ts';
import { isRealistic } from '../scenario/realism.ts';
import { motion } from '../waiting/motion.ts';
import { aimAt, middleOf } from './aim.ts';
import type { Aim } from './device.ts';

export interface Needs {
  /** A disabled control can still be pointed at. */
  mayBeDisabled?: boolean;
  /** Keys go to what has the focus, even while it moves. */
  mayMove?: boolean;
}

export function refusal(element: Element, obstacle: string): Error {
  return failedCheck(`${subjectOf(element)} ${obstacle}.`);
}

/** Throws unless it is shown, enabled and not inert. Gives what a person sees of it. */
export function checkUsable(element: Element, { mayBeDisabled }: Needs = {}): Element {
  const sight = new Sight();
  const face = sight.faceOf(element);
  if (!face) throw refusal(element, `is not shown: ${sight.whyHidden(element)}`);
  if (!mayBeDisabled && isDisabled(element)) throw refusal(element, 'is disabled');
  // A modal dialog is free of what is inert around it.
  const barrier = lineageOf(element).find((one) => one.matches('[inert], :modal'));
  if (barrier?.hasAttribute('inert'))
    throw refusal(element, `is inert, as all in ${tagOf(barrier)} is`);
  return face;
}

export function explainCover(element: Element, cover: Element | null): Error {
  const modal = descendantsOf(document).findLast((one) => one.matches(':modal'));
  if (modal && !isWithin(element, modal))
    return refusal(element, `is inert behind the modal ${tagOf(modal)}`);
  if (getComputedStyle(element).pointerEvents === 'none')
    return refusal(element, 'takes no pointer: it has pointer-events: none');
  if (!cover || isWithin(element, cover))
    return refusal(element, 'cannot be brought under the pointer');
  const words = describeElement(cover);
  return refusal(
    element,
    `is covered by ${words}${words.startsWith('<') ? '' : `, ${tagOf(cover)}`}`,
  );
}

/** Scrolls only if it must, and then to wherever no sticky header or footer is in the way. */
function bringUnderPointer(element: Element, face: Element): Aim {
  let aim = aimAt(element, face);
  const scrolled =
    face.getClientRects().length > 0
      ? face
      : (face.firstElementChild ?? face.parentElement ?? face);
  for (const block of ['center', 'end', 'start'] as const) {
    if ('target' in aim) return aim;
    scrolled.scrollIntoView({ block, inline: block, behavior: 'instant' });
    aim = aimAt(element, face);
  }
  if ('target' in aim) return aim;
  throw explainCover(element, aim.cover);
}

function placeOf(element: Element): string {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].join();
}

/** One try. Without `realistic` the page is not laid out as it really is, so it is not hit-tested. */
export async function reach(element: Element, needs: Needs = {}): Promise<Aim> {
  const face = checkUsable(element, needs);
  if (!isRealistic()) return middleOf(face);
  const before = placeOf(face);
  const aim = bringUnderPointer(element, face);
  const place = placeOf(face);
  // The app may answer a scroll, by loading more or by shrinking its header.
  const frames = Math.max(motion().framesToWatch(face), Number(place !== before));
  if (needs.mayMove || frames === 0) return aim;
  for (let seen = 0; seen < frames && placeOf(face) === place; seen++) await nextFrame();
  checkUsable(element, needs);
  if (placeOf(face) !== place) throw refusal(element, 'is not still: it keeps moving');
  return bringUnderPointer(element, face);
}
