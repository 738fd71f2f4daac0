// Knows the app's requests in flight, by watching `fetch` and `XMLHttpRequest`.
import type { Call } from '../../../shared/events/call.ts';
import { targetOf, type CallLog } from '../activity/call-log.ts';
import type { Causes } from '../clock/causes.ts';
import type { Page } from '../page.ts';
import { wrapped, type Around, type Patches } from '../patches.ts';

export interface Pending {
  /** `GET /api/posts?page=2` */
  request: string;
  /** What tells one call of a GraphQL endpoint from another. */
  body?: string;
  /** Stops reading a copy of the body, for a response that is waited for no longer. */
  release?(): void;
}

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

const textIn = (body: unknown): string => (typeof body === 'string' ? body : '');

const nameOf = ({ method, url }: Pick<Call, 'method' | 'url'>): string => `${method} ${url}`;

export class Requests {
  readonly pending = new Set<Pending>();
  readonly #onStart: (pending: Pending) => void;
  readonly #patches: Patches;
  readonly #causes: Causes;
  readonly #watched = new WeakSet<Response>();
  readonly #log: CallLog;
  #isWatching = false;

  constructor({ patches, signal, clock, callLog }: Page, onStart: (pending: Pending) => void) {
    signal.addEventListener('abort', () => this.pending.forEach((one) => one.release?.()));
    this.#patches = patches;
    this.#log = callLog;
    this.#causes = clock.causes;
    this.#onStart = onStart;
  }

  /** From now on, requests are also waited for. */
  watch(): void {
    this.#isWatching = true;
    this.intercept();
  }

  /** Called again before each step and hook, since a mock server replaces both when it starts. */
  intercept(): void {
    const log = this.#log;
    const wrap = (owner: object, name: string, around: Around): void =>
      this.#patches.wrap(owner, name, around, 'requests');
    wrap(globalThis, 'fetch', (call, _self, args) => {
      const sent = log.fetch(args, call) as Promise<Response>;
      if (!this.#isWatching) return sent;
      const request = nameOf(targetOf(args));
      const pending = { request, body: textIn((args[1] as RequestInit | undefined)?.body) };
      this.#onStart(pending);
      return this.#during(pending, sent, (response) => this.#watchBody(response, request));
    });
    // The runner's own tests have none.
    const prototype = globalThis.XMLHttpRequest?.prototype ?? {};
    wrap(prototype, 'open', (call, self, args) => (log.openXhr(self as object, args), call()));
    wrap(prototype, 'setRequestHeader', (call, self, args) => {
      log.addXhrHeader(self as object, args);
      return call();
    });
    wrap(prototype, 'send', (call, self, [body]) => {
      const xhr = self as XMLHttpRequest;
      const send = (): unknown => log.sendXhr(xhr, body, call);
      return this.#isWatching ? this.#send(xhr, send, textIn(body)) : send();
    });
  }

  /** Gives a new promise, so that a rejection which the app ignores is still reported as its own. */
  #during<Value>(
    pending: Pending,
    work: Promise<Value>,
    onValue?: (value: Value) => void,
  ): Promise<Value> {
    if (typeof work?.then !== 'function') return work;
    const cause = this.#causes.current;
    const end = (): void => {
      this.pending.delete(pending);
      this.#causes.resume(cause);
    };
    this.pending.add(pending);
    return work.then(
      (value) => {
        end();
        onValue?.(value);
        return value;
      },
      (error: unknown) => {
        end();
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
          this.#readCopy(response, request);
        return response.body;
      },
    });
  }

  /** A stream tells only its reader that it has ended. */
  #readCopy(response: Response, request: string): void {
    const stopping = new AbortController();
    const reading = response
      .clone()
      .body!.pipeTo(new WritableStream(), { signal: stopping.signal });
    this.#during({ request, release: () => stopping.abort() }, reading).catch(() => {});
  }

  #send(xhr: XMLHttpRequest, send: () => unknown, body: string): unknown {
    const target = this.#log.targetOfXhr(xhr);
    const pending = { request: target ? nameOf(target) : 'a request', body };
    const end = (): unknown => this.pending.delete(pending);
    this.#onStart(pending);
    this.pending.add(pending);
    this.#causes.passOnTo(xhr);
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
