// Embroider works in one folder of the app's, so two builds at once would spoil each other.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { makeStateFolder } from '../storage/state-folder.ts';

/** In milliseconds. So long does the lock of a killed run hold. */
const STALE = 5000;

/**
 * Throws where no lock can be written.
 * @returns What ends the turn.
 */
export async function waitForTurn(
  root: string,
  signal: AbortSignal,
  onWait: () => void,
): Promise<() => Promise<void>> {
  const folder = makeStateFolder(root, 'cache');
  const options = { stale: STALE, lockfilePath: join(folder, 'lock'), onCompromised() {} };
  for (let tries = 0; !signal.aborted; tries++) {
    try {
      const release = await lock(folder, options);
      return () => release().catch(() => {});
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
    }
    if (tries === 0) onWait();
    await sleep(100);
  }
  return () => Promise.resolve();
}
