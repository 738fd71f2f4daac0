import type { ScenarioContext } from '@ember-yadda/core';
import type { Answer, ApiMock, Endpoint, Gate } from '@ember-yadda/mock-steps';
import { endpointIn } from './endpoint.ts';
import { nameOf, setUpOf } from './set-up.ts';
import { handlerOf, isApiCall, ping, type Handler } from './worker.ts';

const WITHOUT_BODY = [204, 205, 304];

interface Steering {
  gate?: Gate;
  answers: [Endpoint, Answer][];
  /** The requests that have come through the gate. */
  passed: WeakSet<Request>;
}

const steerings = new WeakMap<ScenarioContext, Steering>();

function responseOf(answer: Answer): Response {
  if (answer === 'network error') return Response.error();
  const { status, contentType, body } = answer;
  return new Response(WITHOUT_BODY.includes(status) ? null : body, {
    status,
    headers: { 'Content-Type': contentType },
  });
}

/** It looks for an answer after the gate, since MSW keeps to the handlers that it had as a call came. */
function handlerFor(steering: Steering): Handler {
  return handlerOf(async (request) => {
    const { method, url } = request;
    if (steering.passed.has(request)) return undefined;
    steering.passed.add(request);
    await steering.gate?.(method, url);
    const [, answer] =
      steering.answers.findLast(([endpoint]) => endpoint.matches(method, url)) ?? [];
    return answer && responseOf(answer);
  });
}

export function mswApi(scenario: ScenarioContext): ApiMock {
  const { worker, calls, listen } = setUpOf(scenario);
  const steering = steerings.get(scenario) ?? { answers: [], passed: new WeakSet() };
  steerings.set(scenario, steering);
  return {
    name: 'MSW',

    endpoint(verb, path) {
      const endpoint = endpointIn(worker, verb, path);
      const isAnswered = (): boolean =>
        steering.answers.some(([one]) => one.matches(verb, endpoint.url));
      return { ...endpoint, isRouted: () => endpoint.isRouted() || isAnswered() };
    },

    async calls() {
      await ping();
      return Promise.all(calls);
    },

    // Each time ahead of the handlers that the app has added meanwhile.
    answer(endpoint, answer) {
      steering.answers.push([endpoint, answer]);
      worker.use(handlerFor(steering));
    },

    addGate(gate) {
      steering.gate = gate;
      worker.use(handlerFor(steering));
    },

    log() {
      listen('response:mocked', ({ request, response }) => {
        const write = (body: string): void =>
          console.log(`MSW: [${response.status}] ${nameOf(request)}`, body);
        if (isApiCall(request))
          response
            .clone()
            .text()
            .then(write, () => write(''));
      });
    },
  };
}
