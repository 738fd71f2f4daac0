// Taken as the tests load, since a step may install fake timers.
const { setTimeout, clearTimeout, requestAnimationFrame } = globalThis;

export { clearTimeout, setTimeout };
export const now = performance.now.bind(performance);

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** A background tab draws no frames, hence the timer. */
export function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 250);
  });
}

const waitingForTask: (() => void)[] = [];
let channel: MessageChannel | undefined;

/** Without a timer, which browsers hold back by some milliseconds. One channel serves all, since each takes time to make. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = (channel ??= new MessageChannel());
  port1.onmessage ??= () => {
    waitingForTask.shift()!();
    // In Node, a port with a listener keeps the process from ending.
    if (waitingForTask.length === 0) port1.onmessage = null;
  };
  port2.postMessage(0);
  return new Promise((resolve) => waitingForTask.push(resolve));
}

/** A browser reports them in a task, which it queues when the running one has ended. */
export async function rejectionsReported(): Promise<void> {
  await nextTask();
  await nextTask();
}
