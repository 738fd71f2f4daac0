import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesIn } from './support/doc-examples.mjs';
import { scratchApp } from './support/scratch-app.mjs';
import { parseTap } from './support/tap.mjs';

const PAGES = ['README.md', 'docs/steps.md', 'docs/dictionary.md', 'docs/annotations.md'];

test("the docs' examples pass as one suite", async () => {
  const entries = PAGES.flatMap((page) => Object.entries(filesIn(page)));
  const files = Object.fromEntries(entries);
  assert.equal(Object.keys(files).length, entries.length, 'Two examples have one path.');
  const app = scratchApp('docs', { files });
  await app.build();
  const { status, output } = await app.testem();
  assert.equal(status, 0, output);

  const written = entries
    .filter(([path]) => path.endsWith('.feature'))
    .flatMap(([, text]) => text.match(/Scenario: .*/g));
  const results = parseTap(output);
  for (const title of written) assert.equal(results.named(title).status, 'ok');
});
