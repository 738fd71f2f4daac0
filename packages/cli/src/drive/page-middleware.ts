// What testem's server does for the command's script in the page.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { FAREWELL_PATH } from './page-script.ts';
import type { TestemEvent } from './testem-protocol.ts';

type Handler = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;
export type Middleware = (app: Record<'get' | 'post', (path: string, on: Handler) => void>) => void;

export function pageMiddleware(
  script: () => string,
  send: (event: TestemEvent) => void,
): Middleware {
  return (app) => {
    app.get('/testem.js', (_request, response, next) => {
      const end = response.end.bind(response);
      response.setHeader('Cache-Control', 'no-store');
      response.end = () => end(script());
      next();
    });
    app.post(FAREWELL_PATH, ({ url = '' }, response) => {
      const query = new URL(url, 'file:').searchParams;
      send({ type: 'left', page: query.get('page') ?? '', running: query.get('running') ?? '' });
      response.end();
    });
  };
}
