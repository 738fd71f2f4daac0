import type { Hooks, ScenarioContext } from '@ember-yadda/core';
import type { Call } from '@ember-yadda/mock-steps';
import { empty } from '../data/collections.ts';
import { routesOf, takes } from './routes.ts';
import {
  ensureStarted,
  isApiCall,
  isForPage,
  isOfTools,
  isOwnPing,
  ping,
  pingHandler,
  type Worker,
  type WorkerEvent,
} from './worker.ts';

interface Given {
  /** What `setupWorker()` has returned. By default, `this.worker`. */
  worker?: object;
  /** `@msw/data` collections by name. By default, `this.db`. */
  db?: object;
  /** Records by the name of their collection, for `the fixtures are loaded`. By default, `this.fixtures`. */
  fixtures?: Record<string, object[]>;
}

interface SetUp {
  worker: Worker;
  calls: Promise<Call>[];
  /** Until the scenario ends. */
  listen(this: void, type: string, listener: (event: WorkerEvent) => void): void;
  undos: (() => unknown)[];
}

const setUps = new WeakMap<ScenarioContext, SetUp>();
const emptied = new WeakSet<object>();

export function setUpOf(scenario: ScenarioContext): SetUp {
  const setUp = setUps.get(scenario);
  if (setUp) return setUp;
  throw new Error(
    'MSW is not set up for this scenario.\nCall setupMSW(hooks, { worker, db }) in tests/yadda/annotations.js.',
  );
}

export const nameOf = ({ method, url }: Request): string =>
  `${method} ${url.replace(`${location.origin}/`, '/')}`;

/** Keeps the handlers that the app had added before. */
function handlerRestorer(worker: Worker): () => void {
  const before = worker.listHandlers();
  return () => {
    worker.resetHandlers();
    const initial = new Set(worker.listHandlers());
    worker.use(...before.filter((handler) => !initial.has(handler)));
    worker.restoreHandlers();
  };
}

function watch(worker: Worker): SetUp {
  const undos = [handlerRestorer(worker)];
  const listen: SetUp['listen'] = (type, listener) => {
    worker.events.on(type, listener);
    undos.push(() => worker.events.removeListener(type, listener));
  };
  const calls: Promise<Call>[] = [];
  listen('request:start', ({ request }) => {
    const { method, url, headers } = request;
    const isIncidental =
      !isApiCall(request) && !routesOf(worker).some((route) => takes(route, method, url));
    const callWith = (body: string): Call => ({ method, url, headers, body, isIncidental });
    if (isOwnPing(request) || (isIncidental && (isOfTools(request) || isForPage(request)))) return;
    calls.push(
      request
        .clone()
        .text()
        .then(callWith, () => callWith('')),
    );
  });
  // As uncaught errors, which fail the running step.
  listen('request:unhandled', ({ request }) => {
    if (isApiCall(request)) reportError(new Error(`MSW has no handler for ${nameOf(request)}`));
  });
  listen('unhandledException', ({ request, error }) =>
    reportError(new Error(`MSW's handler for ${nameOf(request)} has failed: ${String(error)}`)),
  );
  worker.use(pingHandler());
  return { worker, calls, listen, undos };
}

/**
 * Starts the app's worker unless it runs, and after each scenario takes back its handlers and records.
 *
 * @example
 * export default { '*': (hooks) => setupMSW(hooks, { worker, db }) };
 */
export function setupMSW(hooks: Pick<Hooks, 'beforeEach' | 'afterEach'>, given: Given = {}): void {
  hooks.beforeEach(async function () {
    const { worker, db } = Object.assign(this as Given, given);
    if (!worker || !('listHandlers' in worker))
      throw new Error(
        "setupMSW() needs the app's worker: pass { worker }, or set this.worker in an earlier hook.",
      );
    // What the app has seeded as it loaded would be there for the first scenario alone.
    if (given.db && !emptied.has(given.db)) empty(db);
    if (given.db) emptied.add(given.db);
    setUps.set(this, watch(worker as Worker));
    await ensureStarted(worker as Worker);
  });

  hooks.afterEach(async function () {
    const setUp = setUps.get(this);
    if (!setUp) return;
    // So that a call which is on its way is judged in its own scenario.
    await ping().finally(() => {
      for (const undo of setUp.undos) undo();
      empty((this as Given).db);
    });
  });
}
