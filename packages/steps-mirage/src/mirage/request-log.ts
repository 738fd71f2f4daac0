// Mirage forgets requests unless `trackRequests` is on, and by the time a step asks it is too
// late to turn that on. So every server is watched from its start.
import { currentScenario, type ScenarioContext } from '@ember-yadda/core';
import { Server } from 'miragejs';
import { globalServer, serverOf, type MirageServer } from './server.ts';
import { pretenderOf, type ApiRequest, type Pretender } from './pretender.ts';

const logs = new WeakMap<Pretender, WeakMap<ScenarioContext, ApiRequest[]>>();

function runningScenario(): ScenarioContext | undefined {
  try {
    return currentScenario();
  } catch {
    return undefined;
  }
}

function watch(pretender: Pretender | undefined): void {
  if (!pretender || logs.has(pretender)) return;
  // By scenario, as one server may outlive many.
  const log = new WeakMap<ScenarioContext, ApiRequest[]>();
  logs.set(pretender, log);
  const checkPassthrough = pretender.checkPassthrough.bind(pretender);
  pretender.checkPassthrough = (request) => {
    const scenario = runningScenario();
    if (scenario) log.set(scenario, [...(log.get(scenario) ?? []), request]);
    return checkPassthrough(request);
  };
}

const prototype = Server.prototype as unknown as {
  config: (this: MirageServer, options: unknown) => void;
};
const { config } = prototype;
prototype.config = function (options) {
  config.call(this, options);
  watch(this.pretender);
};
watch(globalServer()?.pretender);

/** The requests that reached the server in this scenario, answered or not. */
export function requestsIn(scenario: ScenarioContext): ApiRequest[] {
  const pretender = pretenderOf(serverOf(scenario));
  const log = logs.get(pretender);
  if (log) return log.get(scenario) ?? [];

  const tracked = [
    pretender.handledRequests,
    pretender.unhandledRequests,
    pretender.passthroughRequests,
  ];
  if (tracked.every(Array.isArray)) return tracked.flat() as ApiRequest[];
  throw new Error(
    'This Mirage server keeps no requests: it was started before the steps were loaded, or by ' +
      'another copy of miragejs. Add `trackRequests: true` to its options.',
  );
}
