// Dragging, by pointer events or by the browser's drag and drop, whichever the app uses.
import { lineageOf } from '../../dom/flat-tree.ts';
import { keepFromApp, listening, type Listen } from '../../dom/listening.ts';
import { nextFrame, sleep } from '../../scenario/real-time.ts';
import { middleOf } from '../aiming/points.ts';
import type { Aim } from '../devices/device.ts';
import { refusal } from '../gate.ts';
import type { Page } from '../page.ts';

const MOVES = 5;

/** A real drag would leave the page for the system's own loop, so its events are made here. Gives what has stopped it. */
async function dragAndDrop(
  source: Element,
  from: Aim,
  to: Aim,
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
  await sleep(0);
  isAllowed(source, 'drag', to);
  isAllowed(to.target, 'dragenter', to);
  const isTaken = !isAllowed(to.target, 'dragover', to);
  await sleep(0);
  isAllowed(to.target, isTaken ? 'drop' : 'dragleave', to);
  isAllowed(source, 'dragend', to);
  return isTaken ? undefined : 'not taken';
}

export async function drag(page: Page, item: HTMLElement, destination: HTMLElement): Promise<void> {
  const { aiming, device } = page;
  // The item that is being dragged may lie over its destination, so that is aimed at beforehand.
  const end = await aiming.at(destination, { mayBeDisabled: true, mayMove: true });
  const { x, y } = middleOf(destination);
  const from = await aiming.at(item);

  function aimAtEnd(): Aim {
    aiming.bringIntoView(destination);
    const middle = middleOf(destination);
    return { x: end.x + middle.x - x, y: end.y + middle.y - y, target: end.target };
  }

  async function byDragAndDrop(source: Element, listen: Listen): Promise<void> {
    const problem = await dragAndDrop(source, from, aimAtEnd());
    listen('pointerup mouseup click', keepFromApp);
    await device.point(['up', from, 'left', 1]);
    if (problem === 'refused') throw refusal(item, 'refuses to be dragged');
    if (problem) throw refusal(destination, 'does not take the drop');
  }

  async function byPointer(): Promise<void> {
    const to = aimAtEnd();
    for (let move = 1; move <= MOVES; move++) {
      const point = {
        x: from.x + ((to.x - from.x) * move) / MOVES,
        y: from.y + ((to.y - from.y) * move) / MOVES,
      };
      const target = aiming.elementAt(point) ?? (move < MOVES ? from : to).target;
      await device.point(['move', { ...point, target }, 'left']);
      await nextFrame();
    }
    await device.point(['up', device.position!, 'left', 1]);
  }

  await page.perform(() =>
    listening(async (listen) => {
      listen('dragstart', (event) => event.isTrusted && keepFromApp(event));
      await device.point(['move', from], ['down', from, 'left', 1]);
      // Only now, since some libraries make an item draggable as it is pressed.
      const source = lineageOf(from.target).find((one) => one.getAttribute('draggable') === 'true');
      await (source ? byDragAndDrop(source, listen) : byPointer());
    }),
  );
}
