import assert from 'node:assert/strict';
import { test } from 'node:test';
import { http, HttpResponse } from 'msw';
import { graphql } from 'msw/graphql';
import { assertFails, block, fails, passes, run } from './support/scenarios.js';
import { server } from './support/server.js';

const received = (what) => `Then the API should have received ${what}`;

for (const [path, url, count] of [
  ['/posts', '/api/posts', 1],
  ['posts/', '/api/posts?page=2', 1],
  ['/api/posts', '/api/posts', 1],
  ['/posts', '/api/posts/1', 0],
  ['/posts', '/api/users/1/posts', 0],
  ['/posts', '/api/admin/posts', 0],
  ['/posts/:id', '/api/posts/1', 1],
  ['/posts/2', '/api/posts/1', 0],
  ['/users/*rest', '/api/users/1/posts', 1],
  ['/posts?tag=a', '/api/posts?tag=b&tag=a', 1],
  ['/posts?tag=a', '/api/posts?tag=b', 0],
  ['/health', '/health', 1],
  ['/health', '/api/health', 0],
  ['/unknown', '/v2/unknown', 1],
  [`${location.origin}/api/posts`, '/api/posts', 1],
  [`${location.origin}/posts`, '/api/posts', 0],
]) {
  const name = path.replace(location.origin, 'ORIGIN');
  test(`a call to ${url} is ${count ? '' : 'not '}one to "${name}"`, async () => {
    const check = (number) =>
      `When the app sends GET ${url}\n${received(`${number} GET calls to "${path}"`)}`;
    await passes(check(count));
    await fails(check(1 - count), `but found ${count}.`, `The API received: GET ${url}.`);
  });
}

test('a call counts only for its own verb', async () => {
  const sent = 'When the app sends POST /api/posts\n';
  await passes(sent + received('1 post call to "/posts"'));
  await fails(
    sent + received('1 GET call to "/posts"'),
    'Expected 1 GET call to /api/posts, but found 0.',
  );
  await fails(sent + received('NO PSOT calls to "/posts"'), 'MSW has no verb "PSOT".');
});

test('with JSON, only the calls whose body includes it count', async () => {
  const check = `When the app sends POST /api/posts with {"title":"Tea","isPinned":true}
    And the app sends POST /api/posts with Tea
    ${received('1 POST call to "/posts" with JSON including:')}`;
  await passes(check + block('{"title": "Tea"}'));
  await fails(
    check + block('{"title": "Coffee"}'),
    'with this JSON, but found 0.',
    'POST /api/posts {"title":"Tea","isPinned":true}',
  );
});

test("an earlier scenario's calls, assets and the test tools' requests are not in the log", async () => {
  await passes('When the app sends GET /api/posts');
  await fails(
    `When the app sends GET /logo.png
     And the app sends POST /testem/log
     ${received('1 GET call to "/posts"')}`,
    'The API received: none.',
  );
});

test('under strict, a count of none needs a handler or an answer for the endpoint', async () => {
  const strict = { options: { strict: true } };
  await passes(received('NO GET calls to "/posts/1"'), strict);
  await passes(received('NO GET calls to "/reports/1"'), strict);
  await passes(
    `Given there is a 500 error for the API GET call to "/search"
     ${received('NO GET calls to "/search"')}`,
    strict,
  );
  assertFails(
    await run(received('NO GET calls to "/psots"'), strict),
    'This check could not have failed: MSW has no route for GET /psots.',
  );
  assertFails(
    await run(received('NO DELETE calls to "/posts"'), strict),
    'MSW has no route for DELETE /api/posts.',
  );
});

test('server.logging prints the responses of its scenario only', async (t) => {
  const log = t.mock.method(console, 'log', () => {});
  await passes('Given server.logging\nWhen the app sends GET /api/posts');
  await passes('When the app sends GET /api/posts/1');
  assert.deepEqual(
    log.mock.calls.map((call) => call.arguments),
    [['MSW: [200] GET /api/posts', 'from the app']],
  );
});

const answering = (handler) => ({ steps: { 'Given a handler': () => server.use(handler) } });
const ok = () => HttpResponse.json({ data: {} });

for (const path of ['/api/packages/chart.js', '/@ann/follow', '/testemunhos', '/testem/results'])
  test(`a call to ${path} counts where the app's handler answers it`, async () => {
    const lines = `Given a handler\nWhen the app sends GET ${path}\n${received(`NO calls to "${path}"`)}`;
    assertFails(await run(lines, answering(http.get(path, ok))), `received: GET ${path}.`);
  });

test('a graphql handler is a route', async () => {
  const settings = {
    ...answering(graphql.link('/api/gql').query('Teas', ok)),
    options: { strict: true },
  };
  await passes(`Given a handler\n${received('NO POST calls to "/gql"')}`, settings);
  assertFails(
    await run(`Given a handler\n${received('NO POST calls to "/gqll"')}`, settings),
    'MSW has no route for POST /gqll.',
  );
});
