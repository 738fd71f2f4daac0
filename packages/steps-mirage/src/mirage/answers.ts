// Steps in between a request and Mirage's route for it, until the scenario ends.
import type { ScenarioContext } from '@ember-yadda/core';
import type { Answer, Endpoint, Gate } from '@ember-yadda/mock-steps';
import { MirageEndpoint } from './endpoint.ts';
import { pretenderOf, type ApiRequest } from './pretender.ts';
import type { MirageServer } from './server.ts';

/** Pretender's requests have no way of their own to fail. */
async function failOnNetwork(request: ApiRequest): Promise<never> {
  await Promise.resolve();
  Object.assign(request, { readyState: XMLHttpRequest.DONE, status: 0 });
  request.onreadystatechange?.(new Event('readystatechange'));
  request.onerror?.(new Event('error'));
  for (const type of ['readystatechange', 'error', 'loadend'])
    request.dispatchEvent(new Event(type));
  return new Promise(() => {});
}

export function addGate(scenario: ScenarioContext, server: MirageServer, gate: Gate): void {
  const pretender = pretenderOf(server);
  const { handleRequest } = pretender;
  pretender.handleRequest = (request) => {
    const handle = (): unknown => request.aborted || handleRequest.call(pretender, request);
    void (gate(request.method, request.url)?.then(handle) ?? handle());
  };
  scenario.teardown(() => (pretender.handleRequest = handleRequest));
}

export function addAnswer(
  scenario: ScenarioContext,
  server: MirageServer,
  { verb, url }: Endpoint,
  answer: Answer,
): void {
  const respond = (request: ApiRequest): unknown =>
    answer === 'network error'
      ? failOnNetwork(request)
      : [answer.status, { 'Content-Type': answer.contentType }, answer.body];
  const handler = Object.assign(respond, { async: server.timing, numberOfCalls: 0 });
  const endpoint = new MirageEndpoint(server, verb, url, handler);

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
          recognize: (fullPath) =>
            endpoint.recognize(endpoint.verb, url) ?? below?.recognize(fullPath),
        },
      };
    },
  };
  scenario.teardown(() => (pretender.hosts = hosts));
}
