import type { ScenarioContext } from '@ember-yadda/core';
import type { ApiMock } from '@ember-yadda/mock-steps';
import { addAnswer, addGate } from './answers.ts';
import { endpointIn } from './endpoint.ts';
import { requestsIn } from './request-log.ts';
import { serverOf } from './server.ts';

export function mirageApi(scenario: ScenarioContext): ApiMock {
  const server = serverOf(scenario);
  return {
    name: 'Mirage',
    endpoint: (verb, path) => endpointIn(server, verb, path),
    calls: () =>
      requestsIn(scenario).map(({ method, url, requestBody, requestHeaders }) => ({
        method,
        url,
        body: typeof requestBody === 'string' ? requestBody : '',
        headers: new Headers(requestHeaders),
      })),
    answer: (endpoint, answer) => addAnswer(scenario, server, endpoint, answer),
    addGate: (gate) => addGate(scenario, server, gate),
    log() {
      const { logging } = server;
      server.logging = true;
      scenario.teardown(() => (server.logging = logging));
    },
  };
}
