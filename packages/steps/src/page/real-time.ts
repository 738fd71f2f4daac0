// Taken as the tests load, since a step may install fake timers.
const { requestAnimationFrame, setTimeout } = globalThis;

export function sleep(milliseconds: number): Promise<unknown> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** A background tab draws no frames, hence the timer. */
export function nextFrame(): Promise<unknown> {
  return Promise.race([new Promise(requestAnimationFrame), sleep(250)]);
}
