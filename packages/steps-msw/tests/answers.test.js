import assert from 'node:assert/strict';
import { test } from 'node:test';
import { block, fails, passes } from './support/scenarios.js';

const POSTS = 'the API GET call to "/posts"';

for (const [given, response] of [
  [`there is a 503 error for ${POSTS}`, '503 {"errors":[{"status":"503"}]}'],
  [`${POSTS} responds with:${block('[]')}`, '200 []'],
  [`${POSTS} responds with status 204 with:${block('Dropped')}`, '204'],
  [`${POSTS} fails with a network error`, 'network error'],
]) {
  test(`the answer "${response}" is for one endpoint, in one scenario`, async () => {
    const { responses } = await passes(`Given ${given}
      When the app sends GET /api/posts
      And the app sends POST /api/posts
      And the app sends GET /api/posts/1
      Then the API should have received 1 GET call to "/posts"`);
    assert.deepEqual(responses, [response, '200 from the app', '200 from the app']);
    const later = await passes('When the app sends GET /api/posts');
    assert.deepEqual(later.responses, ['200 from the app']);
  });
}

test('the newest answer that fits wins', async () => {
  const { responses } = await passes(`Given ${POSTS} responds with:${block('Any page')}
    And the API GET call to "/posts?page=2" responds with:${block('Page 2')}
    When the app sends GET /api/posts?page=2
    And the app sends GET /api/posts?page=3`);
  assert.deepEqual(responses, ['200 Page 2', '200 Any page']);
});

test('an answer that cannot be meant is refused', async () => {
  await fails(`Given there is a 200 error for ${POSTS}`, 'from 400 to 599, not 200.');
  await fails(`Given ${POSTS} responds with status 99 with:${block('')}`, 'not 99.');
  await fails(`Given ${POSTS} responds with:${block('{ id: 1 }')}`, 'begins like JSON');
});
