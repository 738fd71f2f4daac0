import type { ScenarioContext } from '@ember-yadda/core';
import type { ApiMock } from '@ember-yadda/mock-steps';
import { addAnswer, addGate } from './answers.ts';
import { MirageEndpoint } from './endpoint.ts';
import { requestsIn } from './request-log.ts';
import { serverOf } from './server.ts';

export function mirageApi(scenario: ScenarioContext): ApiMock {
  const server = serverOf(scenario);
  return {
    name: 'Mirage',
    endpoint: (verb, path) => MirageEndpoint.atPath(server, verb, path),
    calls: () =>
      requestsIn(scenario).map(({ method, url, requestBody }) => ({
        method,
        url,
        body: typeof requestBody === 'string' ? requestBody : '',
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
