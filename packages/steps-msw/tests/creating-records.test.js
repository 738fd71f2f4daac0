import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createDb } from './support/db.js';
import { fails, passes } from './support/scenarios.js';

/** What `read` finds in the collections after the steps, before they are emptied. */
async function stored(lines, read) {
  const db = createDb();
  let found;
  await passes(`${lines}\nThen I look`, { db, steps: { 'Then I look': () => (found = read(db)) } });
  return found;
}

const valuesOf = (name, key) => (db) => db[name].all().map((record) => record[key]);

test("a record has the schema's defaults, under the given properties", async () => {
  const titles = await stored(
    `Given there are 2 records of type BlogPost
     And there is a record of type blog-posts with properties {"title": "Tea"}`,
    valuesOf('blogPosts', 'title'),
  );
  assert.deepEqual(titles, ['Untitled', 'Untitled', 'Tea']);
});

for (const [type, name, ids] of [
  ['BlogPost', 'blogPosts', [7, 8]],
  ['User', 'users', ['7', '8']],
]) {
  test(`an id of ${type} has the schema's type, and a missing one is the next number`, async () => {
    const lines = `Given there is a record of type ${type} with properties {"id": 7}
      And there is a record of type ${type}`;
    assert.deepEqual(await stored(lines, valuesOf(name, 'id')), ids);
  });
}

test('a text becomes a date only where the schema wants one', async () => {
  const { text, writtenAt } = await stored(
    'Given there is a record of type Comment with properties {"text": "2030-01-31", "writtenAt": "2030-01-31"}',
    (db) => ({ ...db.comments.all()[0] }),
  );
  assert.deepEqual([text, writtenAt], ['2030-01-31', new Date('2030-01-31')]);
});

test('a table relates records, and an empty cell relates none', async () => {
  const posts = await stored(
    `Given there is a record of type User with properties {"id": "ann", "name": "Ann"}
     And there are 2 records of type Comment with properties {"text": "Hi"}
     And the following BlogPost records:
       | author | comments | is pinned |
       | @ann   | @1, @2   | true      |
       |        |          | false     |`,
    (db) =>
      db.blogPosts
        .all()
        .map(({ author, comments, isPinned }) => [author?.name, comments.length, isPinned]),
  );
  assert.deepEqual(posts, [
    ['Ann', 2, true],
    [undefined, 0, false],
  ]);
});

for (const [rest, ...texts] of [
  ['Psot', 'MSW has no type "Psot". Its types: BlogPost, Bot, Comment, User.'],
  ['User with trait admin', 'User has no trait "admin". Its traits: none.'],
  ['Comment', 'The schema of Comment refuses this record:', 'text: Invalid input'],
  ['BlogPost with properties {"id": "first"}', 'id: Invalid input: expected number'],
  [
    'Comment with properties {"text": "Hi", "writtenAt": "2030-13-45"}',
    'writtenAt: Invalid input: expected date, received string',
  ],
  [
    'User with properties {"nmae": "Ann"}',
    'User has no attribute "nmae", so its schema drops it. Its attributes: id, name.',
  ],
  ['BlogPost with properties {"author": "@bob"}', 'There is no User with id "bob".'],
]) {
  test(`a record of type ${rest} is refused`, () =>
    fails(`Given there is a record of type ${rest}`, ...texts));
}

test('an id is not given twice', () =>
  fails(
    `Given there is a record of type BlogPost
     And there is a record of type BlogPost with properties {"id": 1}`,
    'The id "1" is taken by another BlogPost. Use a different id, or leave it out.',
  ));

test("the library's log of a schema's objections is kept from the console", async (t) => {
  const error = t.mock.method(console, 'error', () => {});
  await fails('Given there is a record of type Comment', 'refuses this record');
  assert.equal(error.mock.callCount(), 0);
  assert.equal(console.error, error);
});
