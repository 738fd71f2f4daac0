// For commands that keep running, such as a dev server.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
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
  // Embroider's `ember build --watch` would outlive the Vite that started it.
  const { stdout } = spawnSync('pgrep', ['-P', String(child.pid)], { encoding: 'utf8' });
  child.kill();
  for (const pid of stdout?.match(/\d+/g) ?? []) spawnSync('kill', [pid]);
  await once(child, 'close');
}
