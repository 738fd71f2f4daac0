import assert from 'node:assert/strict';
import { test } from 'node:test';
import { http, HttpResponse } from 'msw';
import { createDb } from './support/db.js';
import { assertFails, passes, run, setupMSW } from './support/scenarios.js';
import { server } from './support/server.js';

const addHandler = (path) => server.use(http.get(path, () => HttpResponse.text('added')));

test('records from before the first scenario, and from each one, are removed', async () => {
  const db = createDb();
  await db.users.create({ id: 'seeded' });
  await passes('Given there is a record of type User\nThen there should be 1 record of type User', {
    db,
  });
  assert.deepEqual(db.users.all(), []);
});

test("a scenario's handlers are removed, and those from before it stay", async (t) => {
  t.after(() => server.resetHandlers());
  addHandler('/api/before');
  const sends = 'When the app sends GET /api/before\nAnd the app sends GET /api/during';
  const steps = { 'Given a handler': () => addHandler('/api/during') };
  const first = await passes(`Given a handler\n${sends}`, { steps });
  assert.deepEqual([first.responses, first.uncaught], [['200 added', '200 added'], []]);
  assert.deepEqual((await run(sends)).responses, ['200 added', '404']);
});

test('a call with no handler, or one that throws, is an uncaught error, unlike an asset', async (t) => {
  t.mock.method(console, 'error', () => {});
  const { uncaught } = await run(`Given the API GET call to "/posts" is held
    When the app sends GET /api/missing?page=2
    And the app sends GET /missing.png
    And the app sends GET /api/broken`);
  assert.deepEqual(uncaught, [
    'MSW has no handler for GET /api/missing?page=2',
    "MSW's handler for GET /api/broken has failed: Error: No database",
  ]);
});

test('the worker and the collections may come from an earlier hook, whose records stay', () =>
  passes(
    `Then there should be 1 record of type User
     And the API should have received NO GET calls to "/posts"`,
    {
      setUp(hooks) {
        hooks.beforeEach(async function () {
          Object.assign(this, { worker: server, db: createDb() });
          await this.db.users.create({ id: 'seeded' });
        });
        setupMSW(hooks);
      },
    },
  ));

test('what is missing from the set-up is named', async () => {
  const api = 'Then the API should have received NO GET calls to "/posts"';
  assertFails(await run(api, { setUp() {} }), 'MSW is not set up for this scenario.');
  assertFails(await run(api, { setUp: (hooks) => setupMSW(hooks) }), "needs the app's worker");
  assertFails(
    await run('Then there should be NO records of type User', { db: {} }),
    'There are no @msw/data collections.',
  );
});
