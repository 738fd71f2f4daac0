import type { ScenarioContext } from '@ember-yadda/core';
import { counted, currentPage, includes } from '@ember-yadda/core/step-kit';
import { doubtAbsence } from '../checks/doubt-absence.ts';
import { tryJson } from '../checks/json.ts';
import { describeCalls, type ApiMock, type Endpoint } from './api-mock.ts';

/** @param json What the body of a call must include, for the call to count. */
export async function checkCalls(
  scenario: ScenarioContext,
  api: ApiMock,
  endpoint: Endpoint,
  count: number,
  json: unknown,
): Promise<void> {
  await currentPage().waitForIdle();
  const calls = await api.calls();
  const found = calls
    .filter(({ method, url }) => endpoint.matches(method, url))
    .filter(({ body }) => json === undefined || includes(tryJson(body), json)).length;

  if (found !== count) {
    const wanted = `${counted(count, `${endpoint.verb} call`)} to ${endpoint.url}`;
    throw new Error(
      `Expected ${wanted}${json === undefined ? '' : ' with this JSON'}, but found ${found}.\n${describeCalls(calls)}`,
    );
  }
  if (count === 0 && !endpoint.isRouted()) {
    doubtAbsence(scenario, `${api.name} has no route for ${endpoint.verb} ${endpoint.url}`);
  }
}
