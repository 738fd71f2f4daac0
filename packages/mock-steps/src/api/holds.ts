// Keeps calls from reaching their route until a step releases them.
import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage, listOf } from '@ember-yadda/core/step-kit';
import { describeCalls, type ApiMock, type Endpoint } from './api-mock.ts';

interface HeldCall {
  method: string;
  url: string;
  release(this: void): void;
}

interface Holds {
  endpoints: Endpoint[];
  calls: Set<HeldCall>;
}

const holdsByScenario = new WeakMap<ScenarioContext, Holds>();

const nameOf = ({ verb, url }: Endpoint): string => `${verb} ${url}`;

function releaseAll(calls: HeldCall[]): Promise<void> {
  return currentPage().act(() => calls.forEach(({ release }) => release()));
}

function startHolding(scenario: ScenarioContext, api: ApiMock): Holds {
  const holds: Holds = { endpoints: [], calls: new Set() };
  const markAsHeld = currentPage().holdCalls();
  api.addGate((method, url) => {
    if (!holds.endpoints.some((endpoint) => endpoint.matches(method, url))) return undefined;
    const unmark = markAsHeld(method, url);
    return new Promise((resolve) => {
      const call: HeldCall = {
        method,
        url,
        release: () => void [holds.calls.delete(call), unmark(), resolve()],
      };
      holds.calls.add(call);
    });
  });
  // While the app is still up to take the answers.
  scenario.teardown(async () => {
    holds.endpoints = [];
    await releaseAll([...holds.calls]);
  });
  holdsByScenario.set(scenario, holds);
  return holds;
}

export function hold(scenario: ScenarioContext, api: ApiMock, endpoint: Endpoint): void {
  (holdsByScenario.get(scenario) ?? startHolding(scenario, api)).endpoints.push(endpoint);
}

export async function release(
  scenario: ScenarioContext,
  api: ApiMock,
  endpoint: Endpoint,
): Promise<void> {
  const received = await api.calls();
  const holds = holdsByScenario.get(scenario);
  const calls = [...(holds?.calls ?? [])].filter(({ method, url }) =>
    endpoint.matches(method, url),
  );
  // Otherwise the checks before this step were not made while the app waited.
  if (!holds || calls.length === 0)
    throw new Error(
      `No ${endpoint.verb} call to ${endpoint.url} is waiting, so there is nothing to release. The held endpoints: ${listOf(holds?.endpoints.map(nameOf) ?? [])}.\n` +
        describeCalls(received),
    );
  holds.endpoints = holds.endpoints.filter((held) => !endpoint.matches(held.verb, held.url));
  await releaseAll(calls);
}
