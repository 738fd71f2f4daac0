// The elements that a step is about: finding them, bringing them into view, and drawing round them.
import { element } from './dom.ts';

const collapsed = (text: string): string => text.replace(/\s+/g, ' ');

export const hasBox = (one: Element): boolean => one.getClientRects().length > 0;

/** The innermost elements that show the text. */
export function holdersOf(text: string, scope: ParentNode): Element[] {
  const wanted = collapsed(text);
  return [...scope.children].flatMap((child) => {
    const inner = [child, child.shadowRoot].flatMap((root) => (root ? holdersOf(text, root) : []));
    if (inner.length > 0) return inner;
    return hasBox(child) &&
      collapsed(child.textContent).includes(wanted) &&
      isShowing(child, wanted)
      ? [child]
      : [];
  });
}

/** A holder's markup may have the text only in a part that is hidden. */
function isShowing(holder: Element, text: string): boolean {
  const shown = (holder as HTMLElement).innerText ?? holder.textContent;
  return collapsed(shown).toLowerCase().includes(text.toLowerCase());
}

/** In the coordinates of the outermost recorded page. */
function boxOf(target: Element, outermost: HTMLIFrameElement): DOMRect {
  const box = target.getBoundingClientRect();
  const frame = target.ownerDocument.defaultView?.frameElement;
  if (!frame || frame === outermost) return box;
  const { x, y } = boxOf(frame, outermost);
  return new DOMRect(
    box.x + x + frame.clientLeft,
    box.y + y + frame.clientTop,
    box.width,
    box.height,
  );
}

/** The page keeps its scroll position if that shows the element already. */
export function bringIntoView(target: Element, outermost: HTMLIFrameElement): void {
  const { x, y } = boxOf(target, outermost);
  target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const moved = boxOf(target, outermost);
  if (Math.abs(moved.x - x) + Math.abs(moved.y - y) > 1)
    target.scrollIntoView({ block: 'center', inline: 'nearest' });
}

/** Above the frame, where none of the app's styles can hide or clip them. They follow its scrolling. */
export function drawMarks(targets: Element[], outermost: HTMLIFrameElement): void {
  const marks = targets.map(() => element('div', { class: 'mark' }));
  outermost.after(...marks);
  const follow = (): void => {
    if (!outermost.isConnected) return;
    targets.forEach((target, at) => {
      const { x, y, width, height } = boxOf(target, outermost);
      marks[at]!.style.cssText =
        `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
    });
    requestAnimationFrame(follow);
  };
  if (targets.length > 0) follow();
}
