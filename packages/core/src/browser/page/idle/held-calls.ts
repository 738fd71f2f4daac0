const inFull = (request: string): string =>
  request.replace(/ (.*)/s, (_, url: string) => ` ${new URL(url, document.baseURI).href}`);

/** The calls that a mock server keeps from being answered. Ember cannot settle meanwhile. */
export class HeldCalls {
  /** Whether a step has asked for calls to be held. */
  areExpected = false;
  readonly #calls = new Set<{ request: string }>();

  get isAnyHeld(): boolean {
    return this.#calls.size > 0;
  }

  /** The call counts as held until the returned function is called. */
  add(method: string, url: string): () => void {
    const call = { request: `${method.toUpperCase()} ${url}` };
    this.#calls.add(call);
    return () => void this.#calls.delete(call);
  }

  /** @param request `GET /api/posts?page=2` */
  has(request: string): boolean {
    return [...this.#calls].some((call) => inFull(call.request) === inFull(request));
  }
}
