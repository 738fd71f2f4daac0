// Starts the app anew, and keeps what would outlast the loading of a page.
import type { ScenarioContext } from '@ember-yadda/core';
import { restartApp } from '@ember-yadda/core/step-kit';
import { openPage, visitedURL } from '../page/history.ts';
import { keepLocale } from './locale.ts';

interface SessionStore {
  restore(): Promise<object>;
  persist(data: object): Promise<void>;
}

/** In tests, ember-simple-auth keeps its session in memory, where it would otherwise be in storage. */
const sessionStoreOf = ({ owner }: ScenarioContext): SessionStore | undefined =>
  owner.lookup('session-store:test') as SessionStore | undefined;

export async function restart(scenario: ScenarioContext): Promise<void> {
  const restoreLocale = keepLocale(scenario);
  const session = await sessionStoreOf(scenario)?.restore();
  await restartApp();
  if (session) await sessionStoreOf(scenario)?.persist(session);
  restoreLocale();
}

export async function reload(scenario: ScenarioContext): Promise<void> {
  const url = visitedURL();
  await restart(scenario);
  await openPage(url);
}
