import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { DEFAULT_OPTIONS } from '../../../src/shared/model/options.ts';
import { checkOptions } from '../../../src/node/options/check-options.ts';
import { readFeature } from '../../../src/node/read/read-feature.ts';
import { toFeature } from '../../../src/node/read/to-feature.ts';

const page = (name) =>
  readFileSync(new URL(`../../../../../docs/reference/${name}.md`, import.meta.url), 'utf8');

test('each feature in features.md gives the titles or the error shown under it', () => {
  const examples = [...page('features').matchAll(/```gherkin\n(.*?)```.*?```text\n(.*?)\n```/gs)];
  assert.equal(examples.length, page('features').match(/```gherkin/g).length);
  for (const [, source, shown] of examples) {
    const reading = readFeature(source, 'tests/acceptance/posts.feature');
    const titles = toFeature(reading).scenarios.map(({ title }) => title);
    assert.equal(reading.errors[0]?.message ?? titles.join('\n'), shown);
  }
});

test('options.md lists every option with its default, and its example is valid', () => {
  const rows = [...page('options').matchAll(/^\| `(\w+)` +\| `(.*?)`/gm)];
  assert.deepEqual(
    Object.fromEntries(rows.map(([, name, value]) => [name, JSON.parse(value)])),
    DEFAULT_OPTIONS,
  );
  const example = JSON.parse(/```json(.*?)```/s.exec(page('options'))[1])['ember-yadda'];
  assert.deepEqual(checkOptions(example, 'options.md'), example);
});
