// Lets browsers start while the build runs: what they ask for waits until there is a plan.
import type { Middleware } from './page-middleware.ts';

/** In milliseconds. A browser gives up on an answer after some minutes. */
const LONGEST_WAIT = 30_000;

export class PageGate {
  #waiting: Set<() => void> | undefined = new Set();

  readonly middleware: Middleware = (app) =>
    app.get(/^/, (_request, response, next) => {
      const waiting = this.#waiting;
      if (!waiting) return next();
      const pass = (): void => {
        clearTimeout(timer);
        next();
      };
      const timer = setTimeout(() => {
        waiting.delete(pass);
        response.writeHead(200, {
          Refresh: '0',
          'Content-Type': 'text/plain',
          'Cache-Control': 'no-store',
        });
        response.end('Building');
      }, LONGEST_WAIT);
      waiting.add(pass);
    });

  open(): void {
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const pass of waiting) pass();
  }
}
