// The pages that a scenario has been on. An app under test keeps no history of its own.
import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage, onVisit } from '@ember-yadda/core/step-kit';
import { currentURL, getContext, getTestMetadata } from '@ember/test-helpers';

interface Transition {
  urlMethod?: string | null;
  isCausedByAbortingTransition?: boolean;
  isCausedByAbortingReplaceTransition?: boolean;
}

interface Router {
  currentURL: string;
  currentRouteName: string;
  on?(event: string, listener: (transition: Transition) => void): void;
}

interface History {
  urls: string[];
  at: number;
  router?: Router;
  /** Set while going back or forward. */
  goingTo?: number;
}

const histories = new WeakMap<ScenarioContext, History>();

/** As in a browser, a redirect from a link that was clicked still adds a page. */
function isReplacing({
  urlMethod,
  isCausedByAbortingTransition,
  isCausedByAbortingReplaceTransition,
}: Transition): boolean {
  return (
    urlMethod === 'replace' &&
    (!isCausedByAbortingTransition || Boolean(isCausedByAbortingReplaceTransition))
  );
}

function record(history: History, url: string, transition: Transition): void {
  if (history.goingTo !== undefined) [history.at, history.goingTo] = [history.goingTo, undefined];
  else if (url !== history.urls[history.at] && (history.at < 0 || !isReplacing(transition)))
    history.urls.length = ++history.at;
  history.urls[history.at] = url;
}

export const routerOf = ({ owner }: ScenarioContext): Router | undefined =>
  owner.lookup('service:router') as Router | undefined;

/** A reload brings a new router, which adds to the same history. */
function startRecording(scenario: ScenarioContext): void {
  const history = histories.get(scenario) ?? { urls: [], at: -1 };
  const router = routerOf(scenario);
  if (history.router === router) return;
  histories.set(scenario, Object.assign(history, { router }));
  router?.on?.('routeDidChange', (transition) => record(history, router.currentURL, transition));
}

// So that it also knows of a visit by a step of the app's own.
onVisit(startRecording);

/** Whether this is an application test that has visited nothing yet. */
export function isAboutToVisit(): boolean {
  return getTestMetadata(getContext()!).isApplication && currentURL() === null;
}

export function visitedURL(): string {
  const url = currentURL() as string | null;
  if (url === null)
    throw new Error(
      'There is no current URL: no page has been visited yet. Begin with a step such as: When I visit "/"',
    );
  return url;
}

/** A redirect is not an error. */
export async function openPage(url: string): Promise<void> {
  try {
    await currentPage().visit(url);
  } catch (cause) {
    const { name, message } = Object(cause) as Partial<Error>;
    const hint = /^\w+:\/\//.test(url) ? ' Give the path alone, as in "/posts".' : '';
    if (name === 'UnrecognizedURLError')
      throw new Error(`No route matches "${url}".${hint}`, { cause });
    if (message !== 'TransitionAborted') throw cause;
    await currentPage().waitForIdle();
  }
}

export async function go(scenario: ScenarioContext, direction: string): Promise<void> {
  const history = histories.get(scenario);
  const at = (history?.at ?? 0) + (direction === 'back' ? -1 : 1);
  const url = history?.urls[at];
  if (!history || url === undefined) throw new Error(`There is no page to go ${direction} to.`);
  history.goingTo = at;
  await openPage(url).finally(() => (history.goingTo = undefined));
}
