// Knows the app's requests in flight, by watching `fetch` and `XMLHttpRequest`.
import { wrapped, Wrappers } from './wrappers.ts';

export interface Pending {
  /** `GET /api/posts?page=2` */
  request: string;
  /** What tells one call of a GraphQL endpoint from another. */
  body?: string;
  /** Stops reading along, for a response that is waited for no longer. */
  release?(): void;
}

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

const textIn = (body: unknown): string => (typeof body === 'string' ? body : '');

function requestOf([input, init]: unknown[]): string {
  const { url = input, method: own = 'GET' } = Object(input) as { url?: unknown; method?: string };
  const { method = own } = Object(init) as RequestInit;
  return `${method.toUpperCase()} ${String(url).replace(location.origin, '')}`;
}

export class Requests {
  readonly pending = new Set<Pending>();
  readonly #onStart: (pending: Pending) => void;
  readonly #wrappers = new Wrappers();
  readonly #watched = new WeakSet<Response>();
  readonly #opened = new WeakMap<object, string>();

  constructor(onStart: (pending: Pending) => void) {
    this.#onStart = onStart;
  }

  /** Again before each step, since a mock server replaces both when it starts. */
  watch(): void {
    this.#wrappers.wrap(globalThis, 'fetch', (call, _self, args) => {
      const request = requestOf(args);
      const sent = call() as Promise<Response>;
      const pending = { request, body: textIn((args[1] as RequestInit | undefined)?.body) };
      this.#onStart(pending);
      return this.#during(pending, sent, (response) => this.#watchBody(response, request));
    });
    const { prototype } = XMLHttpRequest;
    this.#wrappers.wrap(prototype, 'open', (call, self, [method, url]) => {
      this.#opened.set(self as object, requestOf([url, { method: String(method) }]));
      return call();
    });
    this.#wrappers.wrap(prototype, 'send', (call, self, [body]) =>
      this.#send(self as XMLHttpRequest, call, textIn(body)),
    );
  }

  stop(): void {
    this.#wrappers.unwrap();
    for (const pending of this.pending) pending.release?.();
  }

  /** Gives a new promise, so that a rejection which the app ignores is still reported as its own. */
  #during<Value>(
    pending: Pending,
    work: Promise<Value>,
    onValue?: (value: Value) => void,
  ): Promise<Value> {
    if (typeof work?.then !== 'function') return work;
    this.pending.add(pending);
    return work.then(
      (value) => {
        this.pending.delete(pending);
        onValue?.(value);
        return value;
      },
      (error: unknown) => {
        this.pending.delete(pending);
        throw error;
      },
    );
  }

  /** Only a body that the app reads is waited for. */
  #watchBody(response: Response, request: string): void {
    if (!(response instanceof Response) || this.#watched.has(response)) return;
    this.#watched.add(response);
    for (const name of BODY_READERS) {
      const read = Reflect.get(response, name) as (() => unknown) | undefined;
      if (read)
        Reflect.set(
          response,
          name,
          wrapped(read, (call) => this.#during({ request }, call() as Promise<unknown>)),
        );
    }
    if (response.headers.get('content-type')?.includes('event-stream')) return;
    Object.defineProperty(response, 'body', {
      configurable: true,
      get: () => {
        Reflect.deleteProperty(response, 'body');
        if (response.body && !response.bodyUsed && !response.body.locked)
          this.#readAlong(response, request);
        return response.body;
      },
    });
  }

  /** A stream tells only its reader that it has ended. */
  #readAlong(response: Response, request: string): void {
    const stopping = new AbortController();
    const reading = response
      .clone()
      .body!.pipeTo(new WritableStream(), { signal: stopping.signal });
    this.#during({ request, release: () => stopping.abort() }, reading).catch(() => {});
  }

  #send(xhr: XMLHttpRequest, send: () => unknown, body: string): unknown {
    const pending = { request: this.#opened.get(xhr) ?? 'a request', body };
    const end = (): unknown => this.pending.delete(pending);
    this.#onStart(pending);
    this.pending.add(pending);
    for (const type of ['loadend', 'load', 'error', 'abort', 'timeout'])
      xhr.addEventListener(type, end);
    try {
      return send();
    } catch (error) {
      end();
      throw error;
    }
  }
}
