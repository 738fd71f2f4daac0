// Knows the app's requests in flight, by watching `fetch` and `XMLHttpRequest`.

export interface Pending {
  /** `GET /api/posts?page=2` */
  request: string;
  /** Stops reading along, for a response that is waited for no longer. */
  release?(): void;
}

type AnyFunction = (...args: never[]) => unknown;
type Call = (call: () => unknown, self: unknown, args: unknown[]) => unknown;

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

function requestOf([input, init]: unknown[]): string {
  const { url = input, method: own = 'GET' } = Object(input) as { url?: unknown; method?: string };
  const { method = own } = Object(init) as RequestInit;
  return `${method.toUpperCase()} ${String(url).replace(location.origin, '')}`;
}

export class Requests {
  readonly pending = new Set<Pending>();
  readonly #onStart: (pending: Pending) => void;
  readonly #ours = new WeakSet<object>();
  readonly #undos: (() => void)[] = [];
  readonly #opened = new WeakMap<object, string>();

  constructor(onStart: (pending: Pending) => void) {
    this.#onStart = onStart;
  }

  /** Again before each step, since a mock server replaces both when it starts. */
  watch(): void {
    this.#wrap(globalThis, 'fetch', (call, _self, args) => {
      const request = requestOf(args);
      const sent = call() as Promise<Response>;
      const pending = { request };
      this.#onStart(pending);
      return this.#during(pending, sent, (response) => this.#watchBody(response, request));
    });
    const { prototype } = XMLHttpRequest;
    this.#wrap(prototype, 'open', (call, self, [method, url]) => {
      this.#opened.set(self as object, requestOf([url, { method: String(method) }]));
      return call();
    });
    this.#wrap(prototype, 'send', (call, self) => this.#send(self as XMLHttpRequest, call));
  }

  stop(): void {
    for (const undo of this.#undos.splice(0).reverse()) undo();
    for (const pending of this.pending) pending.release?.();
  }

  /** With a proxy, so that a spy keeps its properties. */
  #wrap(owner: object, name: string, around: Call): void {
    const original = Reflect.get(owner, name) as AnyFunction | undefined;
    if (typeof original !== 'function' || this.#ours.has(original)) return;
    const proxy = new Proxy(original, {
      apply: (target, self, args) => around(() => Reflect.apply(target, self, args), self, args),
    });
    this.#ours.add(proxy);
    Reflect.set(owner, name, proxy);
    if (owner instanceof Response) return;
    this.#undos.push(
      () => Reflect.get(owner, name) === proxy && Reflect.set(owner, name, original),
    );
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
    if (!(response instanceof Response) || this.#ours.has(response)) return;
    this.#ours.add(response);
    for (const name of BODY_READERS)
      this.#wrap(response, name, (call) => this.#during({ request }, call() as Promise<unknown>));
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

  #send(xhr: XMLHttpRequest, send: () => unknown): unknown {
    const pending = { request: this.#opened.get(xhr) ?? 'a request' };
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
