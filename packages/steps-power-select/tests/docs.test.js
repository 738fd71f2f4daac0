import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const page = read('docs/reference/power-select.md');

test('the steps in the docs are ones that the test app runs', () => {
  const features = ['integration/power-select/actions', 'acceptance/editing']
    .map((name) => read(`test-app/tests/${name}.feature`).replace(/^ +/gm, ''))
    .join('');
  const examples = page.match(/(?<=```gherkin\n).+?(?=```)/gs);
  assert.equal(examples.length, 2);
  for (const example of examples) assert.ok(features.includes(example), example);
});

test('the docs name every helper, and no other', () => {
  const exported = read('packages/steps-power-select/src/dom-helpers.ts').match(/power[A-Z]\w+/g);
  const named = page
    .match(/(?<=`)\w+(?=\()/g)
    .map((name) => name.replace(/^(?=[A-Z])/, 'powerSelect'));
  assert.deepEqual(named.sort(), exported.sort());
});
