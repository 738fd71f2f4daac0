// What testem's server does for the command's script in the page.
import { existsSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { FAREWELL_PATH, PLAN_PARAMETER } from './page-script.ts';
import type { TestemEvent } from './testem-protocol.ts';

type Handler = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;
export type Middleware = (
  app: Record<'get' | 'post', (path: string | RegExp, on: Handler) => void>,
) => void;

const SCRIPT_PATH = '/ember-yadda/page.js';

export function pageMiddleware(
  script: () => string,
  send: (event: TestemEvent) => void,
): Middleware {
  return (app) => {
    app.get('/testem.js', (_request, response, next) => {
      const end = response.end.bind(response);
      response.setHeader('Cache-Control', 'no-store');
      // Once more, for a page that is not served from the build.
      response.end = () => end(`${script()}emberYaddaRun.meetTestem();\n`);
      next();
    });
    app.get(SCRIPT_PATH, (_request, response) => {
      response.writeHead(200, {
        'Content-Type': 'text/javascript; charset=utf-8',
        'Cache-Control': 'no-store',
      });
      response.end(script());
    });
    app.post(FAREWELL_PATH, ({ url = '' }, response) => {
      const query = new URL(url, 'file:').searchParams;
      send({ type: 'left', page: query.get('page') ?? '', running: query.get('running') ?? '' });
      response.end();
    });
  };
}

/** Serves the test page with our script ahead of its own. */
export function scriptInserter(file: string): Middleware {
  return (app) =>
    app.get(/\.html$/, ({ url = '' }, response, next) => {
      if (!new URL(url, 'file:').searchParams.has(PLAN_PARAMETER) || !existsSync(file))
        return next();
      const html = readFileSync(file, 'utf8');
      const first = [...html.matchAll(/<!--[^]*?-->|<script\b/gi)].find(
        ([text]) => text[1] !== '!',
      );
      const at = first?.index ?? html.length;
      response.writeHead(200, {
        'Content-Type': 'text/html; charset=utf-8',
        'Cache-Control': 'no-store',
      });
      response.end(`${html.slice(0, at)}<script src="${SCRIPT_PATH}"></script>${html.slice(at)}`);
    });
}
