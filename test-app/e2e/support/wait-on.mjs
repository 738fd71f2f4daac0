// For commands that keep running, such as a dev server.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

/** Waits until `read` gives what is expected. Fails, with the command's output, if it never does. */
export async function waitOn(child, read, expected) {
  let actual;
  for (let tries = 0; tries < 1800 && child.exitCode === null; tries++) {
    actual = await read();
    if (isDeepStrictEqual(actual, expected)) return;
    await sleep(100);
  }
  assert.deepEqual(actual, expected, `${JSON.stringify(actual)}\n${child.output}`);
}

export async function stop(child) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, 'close');
}
