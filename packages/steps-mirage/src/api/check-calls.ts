import type { ScenarioContext } from '@ember-yadda/core';
import { counted, includes, isRealistic, listOf } from '@ember-yadda/core/step-kit';
import { settled } from '@ember/test-helpers';
import { doubtAbsence } from '../checks/doubt-absence.ts';
import { tryJson } from '../checks/json.ts';
import { serverOf } from '../mirage/server.ts';
import { Endpoint, parseUrl } from './endpoint.ts';
import type { ApiRequest } from '../mirage/pretender.ts';
import { requestsIn } from './request-log.ts';

const bodyOf = ({ requestBody }: ApiRequest): string =>
  typeof requestBody === 'string' ? requestBody : '';

function describe(request: ApiRequest): string {
  const { href, origin } = parseUrl(request.url);
  const url = origin === location.origin ? href.slice(origin.length) : href;
  return `${request.method.toUpperCase()} ${url} ${bodyOf(request)}`.trim();
}

/** @param json What the body of a call must include, for the call to count. */
export async function checkCalls(
  scenario: ScenarioContext,
  count: number,
  verb: string,
  path: string,
  json: unknown,
): Promise<void> {
  const server = serverOf(scenario);
  const endpoint = new Endpoint(server, verb, path);
  // Otherwise the runner has waited.
  if (!isRealistic()) await settled();
  const requests = requestsIn(scenario);
  const found = requests
    .filter(({ method, url }) => endpoint.match(method, url))
    .filter((request) => json === undefined || includes(tryJson(bodyOf(request)), json)).length;

  if (found !== count) {
    const calls = `${counted(count, `${endpoint.verb} call`)} to ${endpoint.url}`;
    throw new Error(
      `Expected ${calls}${json === undefined ? '' : ' with this JSON'}, but found ${found}.\n` +
        `The API received: ${listOf(requests.map(describe))}.`,
    );
  }
  if (count === 0 && !endpoint.isRoutedBy(server)) {
    doubtAbsence(scenario, `Mirage has no route for ${endpoint.verb} ${endpoint.url}`);
  }
}
