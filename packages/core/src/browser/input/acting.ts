// What surrounds every action: it counts as done, it cannot end the run, and the app gets to finish.
import { settled } from '@ember/test-helpers';
import { now, sleep } from '../scenario/real-time.ts';
import { isRealistic, timeToFinish } from '../scenario/realism.ts';
import { currentScenario } from '../scenario/current-scenario.ts';
import { testRootIfAny } from '../page/test-root.ts';
import { noteAction } from '../waiting/patience.ts';
import { quiet } from '../waiting/quiet.ts';

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  downloadRequest: string | null;
}

/** The tests live in this page. Calls back with each address that would have replaced it. */
function keepPage(signal: AbortSignal, onRefused: (url: string) => void): void {
  const refuse = (event: Event, url: string): void => {
    if (event.defaultPrevented || !url.startsWith('http')) return;
    event.preventDefault();
    onRefused(url.replace(location.origin, ''));
  };
  const onNavigate = (event: Event): void => {
    const { destination, downloadRequest } = event as NavigateEvent;
    if (!destination.sameDocument && downloadRequest === null) refuse(event, destination.url);
  };
  // A form navigates a task later, by which time the step may have ended.
  const onSubmit = (event: SubmitEvent): void => {
    const form = event.target as HTMLFormElement;
    const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    const action = new URL(form.getAttribute('action') ?? location.pathname, location.href).href;
    if (method?.toLowerCase() !== 'dialog' && !form.getAttribute('target')) refuse(event, action);
  };
  const onClick = (event: MouseEvent): void => {
    const link = event.composedPath().find((one) => one instanceof HTMLAnchorElement);
    if (link?.target !== '_blank' || event.defaultPrevented) return;
    event.preventDefault();
    currentScenario().log(`no new window was opened for ${link.href}`);
  };
  (globalThis as { navigation?: EventTarget }).navigation?.addEventListener(
    'navigate',
    onNavigate,
    { signal },
  );
  addEventListener('submit', onSubmit, { signal });
  addEventListener('click', onClick, { signal });
}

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
  const guarding = new AbortController();
  let refused: string | undefined;
  keepPage(guarding.signal, (url) => (refused ??= url));
  try {
    const startedAt = now();
    const working = (async () => await work())();
    const ending = mayBeCutShort && isRealistic() ? outlast(working) : working.then(() => false);
    const isCutShort = await ending.finally(() => didNothing?.() || noteAction());
    await (isRealistic() ? quiet().wait(isCutShort ? startedAt : now()) : settled());
  } finally {
    guarding.abort();
  }
  if (refused !== undefined)
    throw new Error(
      `The browser was about to load ${refused} in place of the app, which would end the run.`,
    );
}
