// What surrounds every action: it counts as done, it cannot end the run, and the app gets to finish.
import { settled } from '@ember/test-helpers';
import { now, sleep } from '../scenario/real-time.ts';
import { isRealistic, timeToFinish } from '../scenario/realism.ts';
import { testRootIfAny } from '../page/test-root.ts';
import { heldCalls } from '../waiting/held-calls.ts';
import { unlessHeld } from '../waiting/holding.ts';
import { noteAction } from '../waiting/patience.ts';
import { quiet } from '../waiting/quiet.ts';
import { keepPage } from './keep-page.ts';
import { listening } from './listening.ts';

/** Ember's helpers end with `settled()`, which an endless timer would never let come. */
async function outlast(work: Promise<unknown>): Promise<boolean> {
  let isOver = false;
  const ended = work.finally(() => (isOver = true));
  await Promise.race([ended, sleep(timeToFinish())]);
  // An app that is still starting has nothing for the next step to look at.
  while (!isOver && !testRootIfAny()?.childElementCount) await Promise.race([ended, sleep(50)]);
  if (isOver) await ended;
  // A late failure must not be lost: unhandled, it fails the step that is running then.
  else void work.then(() => {});
  return !isOver;
}

interface Action {
  /** For work that waits for the app by itself. */
  mayBeCutShort?: boolean;
  /** Asked afterwards. If so, its step may still be tried again. */
  didNothing?: () => boolean;
}

export async function acting(
  work: () => unknown,
  { mayBeCutShort, didNothing }: Action = {},
): Promise<void> {
  let refused: string | undefined;
  await listening(async (listen) => {
    keepPage(listen, (url) => (refused ??= url));
    const startedAt = now();
    const begun = (async () => await work())();
    const working = mayBeCutShort ? unlessHeld(begun) : begun;
    const ending = mayBeCutShort && isRealistic() ? outlast(working) : working.then(() => false);
    const isCutShort = await ending.finally(() => didNothing?.() || noteAction());
    const seesRequests = isRealistic() || heldCalls().areExpected;
    await (seesRequests ? quiet().wait(isCutShort ? startedAt : now()) : settled());
  });
  if (refused !== undefined)
    throw new Error(
      `The browser was about to load ${refused} in place of the app, which would end the run.`,
    );
}
