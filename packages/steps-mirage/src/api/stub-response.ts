import type { ScenarioContext } from '@ember-yadda/core';
import { tryJson } from '../checks/json.ts';
import { serverOf } from '../mirage/server.ts';
import { Endpoint } from './endpoint.ts';
import { pretenderOf } from '../mirage/pretender.ts';

function contentTypeOf(body: string): string {
  if (tryJson(body) !== undefined) return 'application/json';
  if (/^\s*[{[]/.test(body))
    throw new Error(`The response begins like JSON, but is not JSON: ${body}`);
  return 'text/plain';
}

/** Answers calls to an endpoint until the scenario ends. The newest answer wins. */
export function stubResponse(
  scenario: ScenarioContext,
  verb: string,
  path: string,
  status: number,
  body: string,
): void {
  if (status < 200 || status > 599)
    throw new Error(`A response has a status from 200 to 599, not ${status}.`);
  const server = serverOf(scenario);
  const headers = { 'Content-Type': contentTypeOf(body) };
  const handler = Object.assign(() => [status, headers, body], {
    async: server.timing,
    numberOfCalls: 0,
  });
  const endpoint = new Endpoint(server, verb, path, handler);

  // Pretender cannot remove a route, so this one lies over the server's own.
  const pretender = pretenderOf(server);
  const { hosts } = pretender;
  pretender.hosts = {
    forURL(url) {
      const verbs = hosts.forURL(url);
      const below = verbs[endpoint.verb];
      return {
        ...verbs,
        [endpoint.verb]: {
          add: (routes) => below?.add(routes),
          recognize: (fullPath) => endpoint.match(endpoint.verb, url) ?? below?.recognize(fullPath),
        },
      };
    },
  };
  scenario.teardown(() => (pretender.hosts = hosts));
}
