import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertFails, fails, passes, run } from './support/scenarios.js';

const RECORDS = `Given there is a record of type User with properties {"id": "ann"}
  And there is a record of type User with properties {"id": "eve"}
  And there is a record of type Bot with properties {"id": "eve"}
  And the following Comment records:
    | text  | author     | writtenAt    |
    | "Hi"  | @ann(User) | "2030-01-31" |
    | "Bye" | @ann(User) | "2030-02-01" |
  And the following BlogPost records:
    | title    | author | comments |
    | "Tea"    | @ann   | @1, @2   |
    | "Coffee" |        |          |
`;

for (const [type, id, name, right, wrong] of [
  ['BlogPost', 1, 'title', '"Tea"', '"Coffee"'],
  ['BlogPost', 1, 'is_pinned', 'false', '"false"'],
  ['BlogPost', 1, 'author', '"@ann"', '"@eve"'],
  ['BlogPost', 2, 'author', 'null', '"@ann"'],
  ['BlogPost', 1, 'authorId', '"ann"', 'null'],
  ['BlogPost', 1, 'comments', '["@1", "@2"]', '["@1"]'],
  ['BlogPost', 2, 'commentIds', '[]', '[1]'],
  ['Comment', 1, 'author', '"@ann(User)"', '"@eve(Bot)"'],
  ['Comment', 1, 'writtenAt', '"2030-01-31T00:00:00.000Z"', '"2030-02-01T00:00:00.000Z"'],
]) {
  test(`${name} of ${type} ${id} is ${right}, and not ${wrong}`, async () => {
    const check = `${RECORDS}Then record of type ${type} and id ${id} should have attribute ${name} with value`;
    await passes(`${check} ${right}`);
    await fails(
      `${check} ${wrong}`,
      `The ${type} with id "${id}" has another value for "${name}".`,
    );
  });
}

test('a missing record or attribute is named beside those that exist', async () => {
  await fails(
    `${RECORDS}Then record of type BlogPost and id 3 should have attribute title with value "Tea"`,
    'There is no BlogPost with id "3". The ids of BlogPost: 1, 2.',
  );
  await fails(
    `${RECORDS}Then record of type User and id ann should have attribute age with value null`,
    'has no attribute "age". Its attributes: id, name.',
  );
});

for (const [which, count] of [
  ['Comment', 2],
  ['BlogPost with properties {"id": 2}', 1],
  ['BlogPost with properties {"title": "Tea", "author": "@ann"}', 1],
  ['BlogPost with properties {"title": "Tea", "author": "@eve"}', 0],
]) {
  test(`the count of ${which} is ${count}`, async () => {
    const check = (number) => `${RECORDS}Then there should be ${number} records of type ${which}`;
    await passes(check(count));
    await fails(check(count === 0 ? 1 : 'NO'), `but found ${count}.`);
  });
}

test('a count of none by a misspelt attribute is remarked on, and fails under strict', async () => {
  const lines = `${RECORDS}Then there should be NO records of type BlogPost with properties {"titel": "Tea"}`;
  const doubt = 'no BlogPost has an attribute "titel"';
  assert.match((await passes(lines)).log.join('\n'), new RegExp(doubt));
  assertFails(await run(lines, { options: { strict: true } }), 'could not have failed', doubt);
});
