// Clicking, hovering and scrolling.
import type { ClickOptions } from '../../../shared/labels/target.ts';
import { controlOf } from '../../dom/controls.ts';
import { isWithin } from '../../dom/flat-tree.ts';
import { keepFromApp, listening } from '../../dom/listening.ts';
import { isControl } from '../../dom/roles.ts';
import { readText } from '../../dom/shown-text.ts';
import { nextFrame } from '../../scenario/real-time.ts';
import { explainCover } from '../aiming/aiming.ts';
import { reaches } from '../aiming/points.ts';
import { offThePage, type Gesture } from '../devices/device.ts';
import { refusal } from '../gate.ts';
import { watchLanding } from './landing.ts';
import type { Page } from '../page.ts';

const CLICK_EVENTS = 'pointerdown mousedown pointerup mouseup click auxclick dblclick contextmenu';

/**
 * A wrapper, or a caption that takes no pointer, stands for its control. A card, which has text of
 * its own, stands for itself.
 */
function clickTargetFor(element: HTMLElement): HTMLElement {
  const around = element.parentElement?.closest<HTMLElement>('button, a[href], label, summary');
  const isCaption =
    around && !isControl(element) && getComputedStyle(element).pointerEvents === 'none';
  if (isCaption) return around;
  // In the middle of an open branch lies one of its children.
  const caption =
    element.matches('[role=treeitem]:has(> [role=group])') && element.firstElementChild;
  if (caption && caption.role !== 'group') return caption as HTMLElement;
  const control = controlOf(element);
  if (control === element) return element;
  const isPart = (one: Element): boolean => reaches(one, control);
  return readText(element, undefined, { isLeftOut: isPart, longest: 0 })[0] === ''
    ? control
    : element;
}

export async function click(
  page: Page,
  wanted: HTMLElement,
  { button = 'left', count = 1 }: ClickOptions = {},
): Promise<void> {
  const element = clickTargetFor(wanted);
  const aim = await page.aiming.at(element);
  const clicks = [1, 2].slice(0, count).flatMap((nth): Gesture[] => [
    ['down', aim, button, nth],
    ['up', aim, button, nth],
  ]);
  // The page may change as the pointer arrives. A click that lands elsewhere is kept from the app.
  let [hit, hasMissed]: [Element?, boolean?] = [];
  const intercept = (event: Event): void => {
    if (!event.isTrusted) return;
    hit ??= event.composedPath()[0] as Element;
    hasMissed ??= !reaches(hit, element);
    if (hasMissed) keepFromApp(event);
  };
  let lost: string | undefined;
  await page.perform(() =>
    listening(async (listen) => {
      listen(CLICK_EVENTS, intercept);
      const whyLost = watchLanding(listen, element, aim);
      await page.device.point(['move', aim], ...clicks);
      lost = button === 'left' ? whyLost() : undefined;
      return hasMissed && 'nothing';
    }),
  );
  if (hasMissed) throw explainCover(element, hit!);
  if (lost)
    throw refusal(element, `did not get the click: between the press and the release, ${lost}`);
}

export async function hover(page: Page, element: HTMLElement): Promise<void> {
  const aim = await page.aiming.at(element, { mayBeDisabled: true });
  const move = (): Promise<void> => page.perform(() => page.device.point(['move', aim]));
  await (page.device.checkHover?.(aim.target, move, page.loop) ?? move());
}

export async function moveOutOf(page: Page, element: HTMLElement): Promise<void> {
  const { aiming, device } = page;
  if (!device.position || !isWithin(device.position.target, element)) {
    const aim = await aiming.at(element, { mayBeDisabled: true });
    await page.perform(() => device.point(['move', aim]));
  }
  await page.perform(() => device.point(['move', aiming.beside(element) ?? offThePage()]));
}

export async function scrollTo(page: Page, element: HTMLElement): Promise<void> {
  // An empty marker, or something that fades in as it comes into view, can be scrolled to.
  const reason = !element.checkVisibility() && page.whyUnreadable(element);
  if (reason) throw refusal(element, `is not shown: ${reason}`);
  await page.act(async () => {
    page.aiming.scrollTo(element);
    // Scroll events come with the next frame, and intersection observers just after it.
    await nextFrame();
    await nextFrame();
  });
}
