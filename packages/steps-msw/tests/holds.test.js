import assert from 'node:assert/strict';
import { test } from 'node:test';
import { block, fails, passes } from './support/scenarios.js';

const POSTS = 'the API GET call to "/posts"';
const HELD = `Given ${POSTS} is held\nWhen the app begins GET /api/posts\n`;

test('a held call counts, and waits for its release while others are answered', async () => {
  const { responses } = await passes(`${HELD}
    And the app sends GET /api/posts/1
    Then the API should have received 1 GET call to "/posts"
    And the app should have had 1 response
    When ${POSTS} is released
    And the app has had every response
    And the app sends GET /api/posts`);
  assert.deepEqual(responses, Array(3).fill('200 from the app'));
});

test('a release leaves the other holds', () =>
  passes(`${HELD}
    Given the API POST call to "/posts" is held
    When the app begins POST /api/posts
    And ${POSTS} is released
    And the app sends GET /api/posts
    Then the app should have had 2 responses`));

test('a held call gets an answer that is given while it waits', async () => {
  const { responses } = await passes(`${HELD}
    Given ${POSTS} responds with:${block('Late')}
    When ${POSTS} is released`);
  assert.deepEqual(responses, ['200 Late']);
});

test("the scenario's end releases a call, and ends its hold", async () => {
  const first = await passes(`${HELD}Then the app should have had 0 responses`);
  const second = await passes('When the app sends GET /api/posts');
  assert.deepEqual([...first.responses, ...second.responses], Array(2).fill('200 from the app'));
});

test('a release fails when no call is waiting', async () => {
  const none = 'No GET call to /api/posts is waiting, so there is nothing to release.';
  await fails(
    `Given ${POSTS} is held\nWhen ${POSTS} is released`,
    `${none} The held endpoints: GET /api/posts.`,
  );
  await fails(
    `When the app sends GET /api/posts\nAnd ${POSTS} is released`,
    `${none} The held endpoints: none.`,
    'The API received: GET /api/posts.',
  );
  await fails(`${HELD}And ${POSTS} is released\nAnd ${POSTS} is released`, none);
});
