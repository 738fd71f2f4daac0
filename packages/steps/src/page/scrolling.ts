// Scrolls the page, or a box in it, to one end.
import { currentPage, describeElement, type Target } from '@ember-yadda/core/step-kit';
import { getRootElement } from '@ember/test-helpers';

const overflows = (box: Element): boolean => box.scrollHeight > box.clientHeight + 1;
const scrolls = (box: Element): boolean =>
  overflows(box) && /auto|scroll/.test(getComputedStyle(box).overflowY);

function ancestorsOf(element: Element): Element[] {
  return element.parentElement
    ? [element.parentElement, ...ancestorsOf(element.parentElement)]
    : [];
}

const largest = (boxes: Element[]): Element | undefined =>
  boxes.sort((a, b) => b.clientHeight * b.clientWidth - a.clientHeight * a.clientWidth)[0];

/** An app may keep the window still, and scroll its main part. None for a page that fits. */
function scrollerOfPage(): Element | undefined {
  const [root, view] = [getRootElement() as Element, document.scrollingElement!];
  const around = [root, ...ancestorsOf(root)].find(scrolls);
  const isLocked = [document.documentElement, document.body].some((one) =>
    /hidden|clip/.test(getComputedStyle(one).overflowY),
  );
  if (around && !around.matches('html, body')) return around;
  if (overflows(view) && !isLocked) return view;
  const main =
    around ?? largest([...root.querySelectorAll(':not(textarea, select)')].filter(scrolls));
  if (main || !overflows(view)) return main;
  throw new Error('The page cannot be scrolled: it has overflow: hidden.');
}

const nextFrame = (): Promise<unknown> =>
  Promise.race([new Promise(requestAnimationFrame), currentPage().sleep(250)]);

/** An element that does not scroll itself has that end brought into view. */
export async function scrollToEnd(end: string, target?: Target): Promise<void> {
  const element = target?.element();
  const box = element
    ? largest([element, ...element.querySelectorAll('*')].filter(scrolls))
    : scrollerOfPage();
  const reason = element && currentPage().whyUnreadable(element);
  if (reason) throw new Error(`Cannot scroll ${describeElement(element)}: ${reason}.`);
  if (element && !box && overflows(element) && getComputedStyle(element).overflowY !== 'visible')
    throw new Error(`Cannot scroll ${describeElement(element)}: it has overflow: hidden.`);
  await currentPage().act(async () => {
    const side = end === 'top' ? -1 : 1;
    // By a distance, since a reversed column counts from its bottom.
    if (box) box.scrollBy({ top: side * box.scrollHeight, behavior: 'instant' });
    else element?.scrollIntoView({ block: side < 0 ? 'start' : 'end', behavior: 'instant' });
    // Scroll events come with the next frame, and intersection observers just after it.
    await nextFrame();
    await nextFrame();
  });
}
