// The app's worker, as far as MSW 2 and 3 agree on it.
import { http } from 'msw';

export interface Handler {
  info?: { method?: string | RegExp; path?: unknown; operationType?: string };
  /** That of a `graphql` handler. */
  endpoint?: string | RegExp;
  run(this: Handler, details: { request: Request }): Promise<unknown>;
}

export interface WorkerEvent {
  request: Request;
  response: Response;
  error: unknown;
}

export interface Worker {
  start(options: object): Promise<unknown>;
  use(...handlers: Handler[]): void;
  listHandlers(): readonly Handler[];
  resetHandlers(): void;
  restoreHandlers(): void;
  events: Record<
    'on' | 'removeListener',
    (type: string, listener: (event: WorkerEvent) => void) => unknown
  >;
}

const PING = '/ember-yadda/msw-ping';
// Taken as the tests load, ahead of whatever replaces or watches it.
const { fetch } = globalThis;

/** A handler that, unlike one of MSW's, leaves a request unhandled unless it answers. */
export function handlerOf(
  decide: (request: Request) => Promise<Response | void> | Response | void,
): Handler {
  const answers = new WeakMap<Request, Response>();
  const handler = http.all('*', ({ request }) => answers.get(request)) as unknown as Handler;
  const run = handler.run.bind(handler);
  handler.run = async (details) => {
    const response = await decide(details.request);
    if (!response) return null;
    answers.set(details.request, response);
    return run(details);
  };
  return handler;
}

export const isOwnPing = ({ url }: Request): boolean => url.endsWith(PING);

export const pingHandler = (): Handler =>
  handlerOf((request) => (isOwnPing(request) ? new Response(PING) : undefined));

/** Whether the worker answers. If it does, the requests that were sent before have reached it. */
export async function ping(): Promise<boolean> {
  const response = await fetch(PING, { method: 'POST', body: PING });
  return (await response.text()) === PING;
}

export async function ensureStarted(worker: Worker): Promise<void> {
  if (await ping()) return;
  try {
    await worker.start({ quiet: true, onUnhandledRequest: 'bypass', onUnhandledFrame: 'bypass' });
  } catch (cause) {
    throw new Error(
      "MSW's worker did not start. Is /mockServiceWorker.js served? `npx msw init public` puts it there.\n\n" +
        String(cause),
      { cause },
    );
  }
  if (!(await ping()))
    throw new Error(
      "MSW's worker has started, but gets no requests. Is the test page within its scope?",
    );
}

const ASSET =
  /\.(?:[cmg]?[jt]s|map|css|html?|hbs|wasm|png|jpe?g|gif|svg|ico|webp|avif|woff2?|[ot]tf|mp[34]|webm)$/i;
const OF_TOOLS =
  /^\/(?:ember-yadda|socket\.io|testem(?:\.js)?|node_modules|@(?:vite|id|fs|embroider))(?:\/|$)/;

export function isOfTools({ url }: Request): boolean {
  const { origin, pathname } = new URL(url);
  return origin === location.origin && OF_TOOLS.test(pathname);
}

/** A picture or a style sheet, which the browser loads for the page. */
export const isForPage = ({ headers }: Request): boolean =>
  /^(?:image\/|text\/css)/.test(headers.get('accept') ?? '');

/** By its looks alone: not what the browser loads for the page, nor what the test tools send. */
export function isApiCall(request: Request): boolean {
  const isAsset = isForPage(request) || ASSET.test(new URL(request.url).pathname);
  return !isOfTools(request) && (request.method !== 'GET' || !isAsset);
}
