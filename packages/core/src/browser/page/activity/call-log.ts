// Notes each request of the app's and how it has ended, without changing either.
import type { Call } from '../../../shared/events/call.ts';
import { now } from '../../scenario/real-time.ts';
import { contentOfFetch, contentOfResponse, contentOfXhr, describeBody } from './call-content.ts';

type Opened = Pick<Call, 'method' | 'url'> & { headers: [string, string][] };

const FETCH_FAILURES: Record<string, Call['status']> = {
  AbortError: 'aborted',
  TimeoutError: 'timed out',
};
const XHR_FAILURES = { error: 'network error', abort: 'aborted', timeout: 'timed out' } as const;

function withoutOrigin(url: unknown): string {
  const [text, own] = [String(url), `${location.origin}/`];
  return text.startsWith(own) ? text.slice(own.length - 1) : text;
}

/** The method and the URL in the arguments of `fetch`. */
export function targetOf([input, init]: unknown[]): Pick<Call, 'method' | 'url'> {
  const { url = input, method: own = 'GET' } = Object(input) as { url?: unknown; method?: string };
  const { method = own } = Object(init) as RequestInit;
  return { method: String(method).toUpperCase(), url: withoutOrigin(url) };
}

export class CallLog {
  readonly calls: Call[] = [];
  /** Whether headers and bodies are kept too. */
  keepsContent = false;
  readonly #opened = new WeakMap<object, Opened>();
  #isSending = false;

  fetch(args: unknown[], send: () => unknown): unknown {
    if (this.#isSending) return send();
    const call: Call = { ...targetOf(args), status: 'no answer yet' };
    if (this.keepsContent) call.request = contentOfFetch(args);
    const [sent, end] = this.#send(call, send) as [Promise<Response>, (as: Call['status']) => void];
    if (typeof sent?.then !== 'function') return sent;
    // A new promise, so that a rejection which the app ignores is still reported as its own.
    return sent.then(
      (response) => {
        // A stub may answer with anything.
        const { status = 200, redirected, url } = Object(response) as Partial<Response>;
        end(status);
        if (redirected) call.finalUrl = withoutOrigin(url);
        if (this.keepsContent) call.response = contentOfResponse(response);
        return response;
      },
      (error: unknown) => {
        const { name } = Object(error) as Partial<Error>;
        end(FETCH_FAILURES[name ?? ''] ?? 'network error');
        throw error;
      },
    );
  }

  openXhr(xhr: object, [method, url]: unknown[]): void {
    this.#opened.set(xhr, { ...targetOf([url, { method }]), headers: [] });
  }

  /** None for a request that was opened before it was watched. */
  targetOfXhr(xhr: object): Pick<Call, 'method' | 'url'> | undefined {
    return this.#opened.get(xhr);
  }

  addXhrHeader(xhr: object, [name, value]: unknown[]): void {
    this.#opened.get(xhr)?.headers.push([String(name), String(value)]);
  }

  sendXhr(xhr: XMLHttpRequest, body: unknown, send: () => unknown): unknown {
    const opened = this.#opened.get(xhr);
    if (this.#isSending || !opened) return send();
    const { headers, method, url } = opened;
    const call: Call = { method, url, status: 'no answer yet' };
    if (this.keepsContent) call.request = { headers, body: describeBody(body) };
    return this.#send(call, (end) => {
      // The app may use the same object for another request.
      const listen = (type: string, listener: () => void): void =>
        xhr.addEventListener?.(type, () => call.status === 'no answer yet' && listener());
      for (const [type, status] of Object.entries(XHR_FAILURES)) listen(type, () => end(status));
      listen('load', () => {
        end(xhr.status || 'network error');
        if (this.keepsContent) call.response = contentOfXhr(xhr);
      });
      return send();
    })[0];
  }

  /** Mirage makes its `fetch` of an XMLHttpRequest, and passes that on to another. It counts once. */
  #send(
    call: Call,
    send: (end: (status: Call['status']) => void) => unknown,
  ): [sent: unknown, end: (status: Call['status']) => void] {
    const started = now();
    const end = (status: Call['status']): void =>
      void Object.assign(call, { status, duration: now() - started });
    this.calls.push(call);
    this.#isSending = true;
    try {
      return [send(end), end];
    } catch (error) {
      end('network error');
      throw error;
    } finally {
      this.#isSending = false;
    }
  }
}
