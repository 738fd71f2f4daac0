import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

test('the step package in the docs is the one that the test app runs', () => {
  const [, example] = /```ts\n(.+?)```/s.exec(read('docs/reference/step-packages.md'));
  assert.equal(example, read('test-app/tests/yadda/steps/badges.ts'));
});
