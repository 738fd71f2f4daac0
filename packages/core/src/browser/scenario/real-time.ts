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

/** Without a timer, which browsers hold back by some milliseconds. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** A browser reports them in a task, which it queues when the running one has ended. */
export async function rejectionsReported(): Promise<void> {
  await nextTask();
  await nextTask();
}
