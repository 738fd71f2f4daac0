// Anybody on the network can reach testem's port. Where a page takes steps from the prompt and sends
// back what it shows, only the browsers that testem has started may connect. Their address has a key,
// which they trade for a cookie that no script can read.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Middleware } from './page-middleware.ts';
import { FAREWELL_PATH } from './page-script.ts';
import type { TestemConfig } from './testem-config.ts';

const NAME = 'emberYaddaKey';

type AllowRequest = (
  request: IncomingMessage,
  answer: (error: string | null, isAllowed: boolean) => void,
) => void;

export class BrowserKey {
  readonly #key = randomBytes(24).toString('hex');

  readonly middleware: Middleware = (app) => {
    app.get(/^/, ({ url = '' }, response, next) => {
      const cookieFor = (path: string): string =>
        `${NAME}=${this.#key}; Path=${path}; HttpOnly; SameSite=Strict`;
      if (this.#isIn(url))
        response.setHeader('Set-Cookie', ['/socket.io', FAREWELL_PATH].map(cookieFor));
      next();
    });
    app.post(FAREWELL_PATH, (request, response, next) =>
      this.#admits(request) ? next() : response.writeHead(403).end(),
    );
  };

  /** The key goes into the browser's command line only: testem tells its `test_page` to whoever asks. */
  require(config: TestemConfig, testem: string): void {
    const { prototype } = createRequire(import.meta.url)(join(testem, 'lib/launcher')) as {
      prototype: { getUrl: (this: unknown) => string };
    };
    const [{ getUrl }, key] = [prototype, this.#key];
    prototype.getUrl = function () {
      return `${getUrl.call(this)}&${NAME}=${key}`;
    };
    const allowRequest: AllowRequest = (request, answer) => answer(null, this.#admits(request));
    const options = config.get('socket_server_options') as object;
    config.set('socket_server_options', { ...options, allowRequest });
  }

  #isIn(text: string): boolean {
    const [, given] = new RegExp(`\\b${NAME}=([0-9a-f]{${this.#key.length}})`).exec(text) ?? [];
    return given !== undefined && timingSafeEqual(Buffer.from(given), Buffer.from(this.#key));
  }

  /** A page on another port of this machine would have the cookie sent for it too. */
  #admits({ headers: { cookie = '', origin, host } }: IncomingMessage): boolean {
    return this.#isIn(cookie) && (origin === undefined || origin.split('//')[1] === host);
  }
}
