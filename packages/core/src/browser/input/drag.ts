// Dragging, by pointer events or by the browser's drag and drop, whichever the app uses.
import { elementAt, lineageOf } from '../page/flat-tree.ts';
import { subjectOf } from '../lookup/subject.ts';
import { nextFrame, sleep } from '../scenario/real-time.ts';
import { isRealistic } from '../scenario/realism.ts';
import { whenPossible } from '../waiting/patience.ts';
import { acting } from './acting.ts';
import { middleOf } from './aim.ts';
import type { Aim } from './device.ts';
import { hands } from './hands.ts';
import { keepFromApp, listening, type Listen } from './listening.ts';
import { checkUsable, reach, refusal } from './reach.ts';

const STAGES = 5;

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

/** The item that is being dragged may lie over its destination, so that is aimed at beforehand. */
async function aimsFor(item: HTMLElement, destination: HTMLElement): Promise<[Aim, () => Aim]> {
  checkUsable(destination, { mayBeDisabled: true });
  const end = await reach(destination, { mayBeDisabled: true, mayMove: true });
  const { x, y } = middleOf(destination);
  const start = await reach(item);
  const aimAtEnd = (): Aim => {
    if (isRealistic())
      destination.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const middle = middleOf(destination);
    return { x: end.x + middle.x - x, y: end.y + middle.y - y, target: end.target };
  };
  return [start, aimAtEnd];
}

export async function dragTo(item: HTMLElement, destination: HTMLElement): Promise<void> {
  const own = await hands();
  const [from, aimAtEnd] = await whenPossible(() => aimsFor(item, destination));

  async function byDragAndDrop(source: Element, listen: Listen): Promise<void> {
    const problem = await dragAndDrop(source, from, aimAtEnd());
    listen('pointerup mouseup click', keepFromApp);
    await own.point(['up', from, 'left', 1]);
    if (problem === 'refused') throw refusal(item, 'refuses to be dragged');
    if (problem) throw new Error(`${subjectOf(destination)} does not take the drop.`);
  }

  async function byPointer(): Promise<void> {
    const to = aimAtEnd();
    for (let stage = 1; stage <= STAGES; stage++) {
      const point = {
        x: from.x + ((to.x - from.x) * stage) / STAGES,
        y: from.y + ((to.y - from.y) * stage) / STAGES,
      };
      const target = (isRealistic() && elementAt(point)) || (stage < STAGES ? from : to).target;
      await own.point(['move', { ...point, target }, 'left']);
      await nextFrame();
    }
    await own.point(['up', own.position!, 'left', 1]);
  }

  await acting(() =>
    listening(async (listen) => {
      listen('dragstart', (event) => event.isTrusted && keepFromApp(event));
      await own.point(['move', from], ['down', from, 'left', 1]);
      // Only now, since some libraries make an item draggable as it is pressed.
      const source = lineageOf(from.target).find((one) => one.getAttribute('draggable') === 'true');
      await (source ? byDragAndDrop(source, listen) : byPointer());
    }),
  );
}
