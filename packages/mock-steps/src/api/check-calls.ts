import type { ScenarioContext } from '@ember-yadda/core';
import { counted, currentPage, includes } from '@ember-yadda/core/step-kit';
import { doubtAbsence } from '../checks/doubt-absence.ts';
import { tryJson } from '../checks/json.ts';
import { describeCalls, type ApiMock, type Endpoint } from './api-mock.ts';

export interface Wanted {
  /** One for each verb that counts. */
  endpoints: Endpoint[];
  count: number;
  orMore?: boolean;
  /** What the body of a call must include, for the call to count. */
  json?: unknown;
}

export async function checkCalls(
  scenario: ScenarioContext,
  api: ApiMock,
  { endpoints, count, orMore, json }: Wanted,
): Promise<void> {
  if (orMore && count === 0) throw new Error('"at least 0" says nothing about the calls.');
  await currentPage().waitForIdle();
  const calls = await api.calls();
  const found = calls
    .filter(({ method, url }) => endpoints.some((endpoint) => endpoint.matches(method, url)))
    .filter(({ body }) => json === undefined || includes(tryJson(body), json)).length;

  const { url } = endpoints.find((endpoint) => endpoint.isRouted()) ?? endpoints[0]!;
  const verb = endpoints.length === 1 ? `${endpoints[0]!.verb} ` : '';
  if (orMore ? found < count : found !== count) {
    const wanted = `${orMore ? 'at least ' : ''}${counted(count, `${verb}call`)} to ${url}`;
    throw new Error(
      `Expected ${wanted}${json === undefined ? '' : ' with this JSON'}, but found ${found}.\n${describeCalls(calls)}`,
    );
  }
  if (count === 0 && !endpoints.some((endpoint) => endpoint.isRouted())) {
    doubtAbsence(scenario, `${api.name} has no route for ${verb}${url}`);
  }
}
