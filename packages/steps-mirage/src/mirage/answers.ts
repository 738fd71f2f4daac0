// Steps in between a request and Mirage's route for it, until the scenario ends.
import type { ScenarioContext } from '@ember-yadda/core';
import type { Answer, Endpoint, Gate } from '@ember-yadda/mock-steps';
import { pretenderOf, type ApiRequest } from './pretender.ts';
import type { MirageServer } from './server.ts';

/** Pretender's requests have no way of their own to fail. */
async function failOnNetwork(request: ApiRequest): Promise<never> {
  await Promise.resolve();
  Object.assign(request, { readyState: XMLHttpRequest.DONE, status: 0 });
  // Its `dispatchEvent` only calls the listeners, and gives an event no target.
  const eventOf = (type: string): Event =>
    Object.defineProperties(new ProgressEvent(type), {
      target: { value: request },
      currentTarget: { value: request },
    });
  request.onreadystatechange?.(eventOf('readystatechange'));
  request.onerror?.(eventOf('error'));
  for (const type of ['readystatechange', 'error', 'loadend']) request.dispatchEvent(eventOf(type));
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
  endpoint: Endpoint,
  answer: Answer,
): void {
  const respond = (request: ApiRequest): unknown =>
    answer === 'network error'
      ? failOnNetwork(request)
      : [answer.status, { 'Content-Type': answer.contentType }, answer.body];
  const handler = Object.assign(respond, { async: server.timing, numberOfCalls: 0 });
  const match = Object.assign([{ handler, params: {} }], { queryParams: {} });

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
            endpoint.matches(endpoint.verb, url) ? match : below?.recognize(fullPath),
        },
      };
    },
  };
  scenario.teardown(() => (pretender.hosts = hosts));
}
