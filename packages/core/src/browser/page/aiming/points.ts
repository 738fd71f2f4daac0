// Finds a point at which a pointer would hit an element.
import { descendantsOf, elementAt, isWithin, lineageOf } from '../../dom/flat-tree.ts';
import { inAppWindow } from '../../dom/frames.ts';
import { isControl } from '../../dom/roles.ts';
import type { Aim, Point } from '../devices/device.ts';

/** The middle first. A person clicks whichever part is free. */
// prettier-ignore
const SPOTS = [
  [0.5, 0.5], [0.25, 0.5], [0.75, 0.5], [0.5, 0.2], [0.5, 0.8], [0.05, 0.5], [0.95, 0.5],
  [0.1, 0.1], [0.9, 0.1], [0.1, 0.9], [0.9, 0.9],
] as const;

/** One for each line of an element that wraps. One without a box has those of its content. */
function boxesOf(element: Element): DOMRect[] {
  const hasArea = ({ width, height }: DOMRect): boolean => width > 0 && height > 0;
  const own = [...element.getClientRects()].filter(hasArea);
  if (own.length > 0) return own;
  const range = document.createRange();
  range.selectNodeContents(element);
  return [range, ...descendantsOf(element)]
    .flatMap((one) => [...one.getClientRects()])
    .filter(hasArea)
    .slice(0, 10);
}

function* pointsOf(element: Element): Generator<Point> {
  const boxes = boxesOf(element).map((box) => inAppWindow(box, element));
  for (const [across, down] of SPOTS) {
    for (const box of boxes) {
      const [left, top] = [Math.max(box.left, 0), Math.max(box.top, 0)];
      const [width, height] = [
        Math.min(box.right, innerWidth) - left,
        Math.min(box.bottom, innerHeight) - top,
      ];
      if (width > 0 && height > 0) yield { x: left + width * across, y: top + height * down };
    }
  }
}

/** Whether a pointer on `hit` reaches the element, directly or through its label. */
export function reaches(hit: Element, element: Element): boolean {
  const labels = (element as HTMLInputElement).labels ?? [];
  return [element, ...labels].some((one) => isWithin(hit, one));
}

/** A point on `visible` that reaches `element`, or else what is hit in its place. */
export function aimAt(element: Element, visible: Element): Aim | { cover: Element | null } {
  let [cover, onInner]: [Element | null, Aim?] = [null];
  for (const point of pointsOf(visible)) {
    const target = elementAt(point);
    if (!target || !reaches(target, element)) {
      cover ??= target;
      continue;
    }
    // A click on a card is not meant for the card's own Delete button.
    const lineage = lineageOf(target);
    const inner = lineage.slice(0, Math.max(lineage.indexOf(visible), 0));
    if (!inner.some((one) => one !== element && isControl(one))) return { ...point, target };
    onInner ??= { ...point, target };
  }
  return onInner ?? { cover };
}

export function middleOf(target: Element): Aim {
  const { left, top, width, height } = inAppWindow(target.getBoundingClientRect(), target);
  return { x: left + width / 2, y: top + height / 2, target };
}

/** A point just outside the element, on the nearest thing around it. */
export function aimBeside(element: Element): Aim | undefined {
  const around = lineageOf(element).slice(1);
  const { left, right, top, bottom, width, height } = inAppWindow(
    element.getBoundingClientRect(),
    element,
  );
  const [x, y] = [left + width / 2, top + height / 2];
  return [
    { x: right + 2, y },
    { x: left - 2, y },
    { x, y: bottom + 2 },
    { x, y: top - 2 },
  ]
    .flatMap((point) => {
      const target = elementAt(point);
      return target && around.includes(target) ? { ...point, target } : [];
    })
    .sort((a, b) => around.indexOf(a.target) - around.indexOf(b.target))[0];
}
