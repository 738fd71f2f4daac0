import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Collection } from '@msw/data';
import { factory, primaryKey } from '@mswjs/data';
import { z } from 'zod';
import { createDb } from './support/db.js';
import { assertFails, fails, passes, run } from './support/scenarios.js';

test('an id keeps its type where the schema takes both', async () => {
  const db = {
    teas: new Collection({ schema: z.object({ id: z.union([z.string(), z.number()]) }) }),
  };
  const steps = {
    'Then the ids are $json': (ids) =>
      assert.deepEqual(
        db.teas.all().map(({ id }) => id),
        ids,
      ),
  };
  await passes(
    `Given there is a record of type Tea with properties {"id": "6"}
     And there is a record of type Tea with properties {"id": 7}
     And there is a record of type Tea
     Then the ids are ["6", 7, 8]`,
    { db, steps },
  );
});

test('a db of @mswjs/data is emptied, and the record steps say what they need', async () => {
  const db = factory({ tea: { id: primaryKey(String) } });
  await passes('Given a tea', {
    db,
    steps: { 'Given a tea': () => void db.tea.create({ id: '1' }) },
  });
  assert.equal(db.tea.count(), 0);
  assertFails(await run('Given there are 2 teas', { db }), 'this db is one of @mswjs/data');
});

test('a change goes through the schema, and may be one of a relation', async () => {
  const created = 'Given there is a user with id "ann"\nAnd there is a blog post named "Tea"\n';
  await passes(
    `${created}And the blog post "Tea" has {"author": "@ann"}
     Then the blog post 1 should have {"author": "@ann"}`,
    { db: createDb() },
  );
  await fails(`${created}And the blog post 1 has {"title": 3}`, 'The schema of BlogPost refuses');
  await fails(`${created}And the blog post 1 has {"titel": "A"}`, 'has no attribute "titel"');
});

test('an unknown type lists the known ones and offers a snippet', () =>
  fails(
    'Given there is a problem',
    'Its types: BlogPost, Bot, Comment, User.',
    "async 'Given there is a problem'()",
  ));

test('fixtures that were not given are named', () =>
  fails('Given the fixtures are loaded', 'setupMSW(hooks, { worker, db, fixtures })'));
