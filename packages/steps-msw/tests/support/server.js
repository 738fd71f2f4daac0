// A page's location, and MSW for Node in place of the app's worker.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after } from 'node:test';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';

// It gets the requests that MSW lets through.
const origin = createServer((_request, response) => response.writeHead(404).end());
await once(origin.listen(0, '127.0.0.1'), 'listening');
globalThis.location = new URL(`http://127.0.0.1:${origin.address().port}/tests`);

const ok = () => HttpResponse.text('from the app');

export const server = setupServer(
  http.get('/api/posts', ok),
  http.post('/api/posts', ok),
  http.get('/api/posts/:id', ok),
  http.get('/api/users/:id/posts', ok),
  http.get('/api/admin/posts', ok),
  http.get('/health', ok),
  http.get(/\/reports\/\d+$/, ok),
  http.get('/api/broken', () => {
    throw new Error('No database');
  }),
);
server.listen({ onUnhandledFrame: 'bypass' });

// Node's own takes no relative URL.
const { fetch } = globalThis;
globalThis.fetch = (url, options) => fetch(new URL(url, location), options);

after(() => {
  server.close();
  origin.close().closeAllConnections();
});
