import { isSettled } from '@ember/test-helpers';
import { currentScenario } from '../scenario/current-scenario.ts';
import { now, sleep } from '../scenario/real-time.ts';
import { currentRealism, isRealistic } from '../scenario/realism.ts';
import { heldCalls } from './held-calls.ts';
import { quiet } from './quiet.ts';

/**
 * For a step that will keep calls from being answered. Gives the function with which to mark one as
 * held, until the function that this returns is called. Steps do not wait for a held call.
 */
export function expectHeldCalls(): (method: string, url: string) => () => void {
  const held = heldCalls();
  // With Ember's waiters set aside, only this tells when the other requests have ended.
  if (!held.areExpected && !isRealistic()) {
    const { requests } = quiet();
    requests.watch();
    currentScenario().teardown(() => requests.stop());
  }
  held.areExpected = true;
  return (method, url) => {
    const call = { request: `${method.toUpperCase()} ${url}` };
    held.calls.add(call);
    return () => void held.calls.delete(call);
  };
}

/**
 * Waits for one of Ember's helpers, or until all that it still waits for is a held call.
 * @example await unlessHeld(click(button));
 */
export async function unlessHeld(work: Promise<unknown>): Promise<void> {
  const [{ areExpected, calls }, realism] = [heldCalls(), currentRealism()];
  if (!areExpected) return void (await work);
  let isOver = false;
  const ended = Promise.allSettled([work]).then(() => (isOver = true));
  const isStuck = (): boolean => calls.size > 0 && !isSettled();
  while (!isOver && realism === currentRealism()) {
    await Promise.race([ended, sleep(4)]);
    if (!isOver && isStuck()) await quiet().wait(now());
    if (!isOver && isStuck()) break;
  }
  if (isOver) await work;
  // A late failure must not be lost: unhandled, it fails the step that is running then.
  else void work.then(() => {});
}
