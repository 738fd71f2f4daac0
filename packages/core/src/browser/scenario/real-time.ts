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
