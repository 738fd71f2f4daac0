import type { ScenarioContext } from '@ember-yadda/core';
import { counted, currentPage, includes, listOf, quote } from '@ember-yadda/core/step-kit';
import deepEqual from 'deep-eql';
import { doubtAbsence } from '../checks/doubt-absence.ts';
import { tryJson } from '../checks/json.ts';
import { describeCalls, type ApiMock, type Call, type Endpoint } from './api-mock.ts';

export interface Wanted {
  /** One for each verb that counts. */
  endpoints: Endpoint[];
  count: number;
  orMore?: boolean;
  only?: Filter;
}

/** What a call must have, to count. */
export interface Filter {
  words: string;
  test(this: void, call: Call): boolean;
  /** What a call has in its place, where the list of calls does not show that. */
  describe?(this: void, call: Call): string;
}

export const including = (json: unknown): Filter => ({
  words: 'with this JSON',
  test: ({ body }) => includes(tryJson(body), json),
});

export const withExactly = (json: unknown): Filter => ({
  words: `with exactly ${quote(json)}`,
  test: ({ body }) => deepEqual(tryJson(body), json),
});

export const withHeader = (name: string, value: string): Filter => ({
  words: `with the header ${quote(name)} set to ${quote(value)}`,
  test: ({ headers }) => headers.get(name) === value,
  describe: ({ headers }) => (headers.has(name) ? quote(headers.get(name)) : 'missing'),
});

export async function checkCalls(
  scenario: ScenarioContext,
  api: ApiMock,
  { endpoints, count, orMore, only }: Wanted,
): Promise<void> {
  if (orMore && count === 0)
    throw new Error(
      '"at least 0" is true of any number of calls, so this check could never fail. Use a count of 1 or more.',
    );
  await currentPage().waitForIdle();
  const calls = await api.calls();
  const toEndpoint = calls.filter(({ method, url }) =>
    endpoints.some((endpoint) => endpoint.matches(method, url)),
  );
  const found = toEndpoint.filter((call) => only?.test(call) ?? true).length;

  const { url } = endpoints.find((endpoint) => endpoint.isRouted()) ?? endpoints[0]!;
  const verb = endpoints.length === 1 ? `${endpoints[0]!.verb} ` : '';
  if (orMore ? found < count : found !== count) {
    const wanted = `${orMore ? 'at least ' : ''}${counted(count, `${verb}call`)} to ${url}`;
    const instead =
      only?.describe && toEndpoint.length > 0
        ? ` It was: ${listOf(toEndpoint.map(only.describe))}.`
        : '';
    throw new Error(
      `Expected ${wanted}${only ? ` ${only.words}` : ''}, but found ${found}.${instead}\n${describeCalls(calls)}`,
    );
  }
  if (count === 0 && !endpoints.some((endpoint) => endpoint.isRouted())) {
    doubtAbsence(scenario, `${api.name} has no route for ${verb}${url}`);
  }
}
