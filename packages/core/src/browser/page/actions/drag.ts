// Dragging, by pointer events or by the browser's drag and drop, whichever the app uses.
import { lineageOf } from '../../dom/flat-tree.ts';
import { keepFromApp, listening, type Listen } from '../../dom/listening.ts';
import { nextFrame, sleep } from '../../scenario/real-time.ts';
import { middleOf } from '../aiming/points.ts';
import type { Aim, Point } from '../devices/device.ts';
import { refusal } from '../gate.ts';
import type { Page } from '../page.ts';

const MOVES = 5;
/** Enough pixels for a library to take it for a drag. */
const FIRST_PULL = 10;

/** Where the item is to go. It throws while that is not there. */
type Destination = () => Promise<Aim>;

/** A real drag would leave the page for the system's own loop, so its events are made here. Gives what has stopped it. */
async function dragAndDrop(
  source: Element,
  from: Aim,
  aimAtEnd: Destination,
): Promise<'refused' | 'not taken' | undefined> {
  const dataTransfer = new DataTransfer();
  const isAllowed = (target: Element, type: string, { x, y }: Aim): boolean =>
    target.dispatchEvent(
      new DragEvent(type, {
        bubbles: true,
        cancelable: true,
        composed: true,
        dataTransfer,
        clientX: x,
        clientY: y,
      }),
    );
  if (!isAllowed(source, 'dragstart', from)) return 'refused';
  let to = from;
  try {
    await sleep(0);
    to = await aimAtEnd();
    isAllowed(source, 'drag', to);
    isAllowed(to.target, 'dragenter', to);
    const isTaken = !isAllowed(to.target, 'dragover', to);
    await sleep(0);
    isAllowed(to.target, isTaken ? 'drop' : 'dragleave', to);
    return isTaken ? undefined : 'not taken';
  } finally {
    isAllowed(source, 'dragend', to);
  }
}

/** @param find Gives the destination, which may appear only once the drag has begun. */
export async function drag(
  page: Page,
  item: HTMLElement,
  find: HTMLElement | (() => HTMLElement),
): Promise<void> {
  const { aiming, device } = page;
  let destination: HTMLElement;
  const aimAtDestination = async (): Promise<[end: Aim, middle: Aim]> => {
    destination = typeof find === 'function' ? find() : find;
    return [
      await aiming.at(destination, { mayBeDisabled: true, mayMove: true }),
      middleOf(destination),
    ];
  };
  // The item that is being dragged may lie over its destination, so that is aimed at beforehand.
  const early = await aimAtDestination().catch(() => undefined);
  const from = await aiming.at(item);

  async function aimAtEnd(): Promise<Aim> {
    const [end, before] = early ?? (await page.loop.retry(aimAtDestination));
    aiming.bringIntoView(destination);
    const middle = middleOf(destination);
    return { x: end.x + middle.x - before.x, y: end.y + middle.y - before.y, target: end.target };
  }

  async function byDragAndDrop(source: Element, listen: Listen): Promise<void> {
    listen('pointerup mouseup click', keepFromApp);
    const problem = await dragAndDrop(source, from, aimAtEnd);
    if (problem === 'refused')
      throw refusal(item, 'cannot be dragged: its dragstart event was cancelled');
    if (problem)
      throw refusal(
        destination,
        'does not accept the drop: a drop target has to call preventDefault() on dragover',
      );
  }

  async function moveTo(point: Point, fallback: Element): Promise<void> {
    await device.point(['move', { ...point, target: aiming.elementAt(point) ?? fallback }, 'left']);
    await nextFrame();
  }

  async function byPointer(): Promise<void> {
    if (!early) await moveTo({ x: from.x + FIRST_PULL, y: from.y + FIRST_PULL }, from.target);
    const to = await aimAtEnd();
    for (let move = 1; move <= MOVES; move++) {
      const point = {
        x: from.x + ((to.x - from.x) * move) / MOVES,
        y: from.y + ((to.y - from.y) * move) / MOVES,
      };
      await moveTo(point, (move < MOVES ? from : to).target);
    }
  }

  await page.perform(() =>
    listening(async (listen) => {
      listen('dragstart', (event) => event.isTrusted && keepFromApp(event));
      await device.point(['move', from], ['down', from, 'left', 1]);
      // Only now, since some libraries make an item draggable as it is pressed.
      const source = lineageOf(from.target).find((one) => one.getAttribute('draggable') === 'true');
      try {
        await (source ? byDragAndDrop(source, listen) : byPointer());
      } finally {
        await device.point(['up', device.position!, 'left', 1]);
      }
    }),
  );
}
