import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

test('the feature in the docs is one that the test app runs', () => {
  const [page, feature] = [
    'docs/reference/mirage.md',
    'test-app/tests/integration/mirage/example.feature',
  ].map((path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8'));
  assert.deepEqual(page.match(/(?<=```gherkin\n).+?(?=```)/gs), [feature]);
});
