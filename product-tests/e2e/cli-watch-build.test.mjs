// `--watch` keeps one build process, which must never answer from an outdated memory.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { printed } from '../support/cli-app.mjs';
import { tellingApp, wordsIn } from '../support/telling-app.mjs';

let app, child, first;

async function wordsAfter(change) {
  const from = child.output.length;
  change();
  await printed(child, 'Watching for changes', from);
  return wordsIn({ output: child.output.slice(from) });
}

before(async () => {
  app = tellingApp('cli-watch-build');
  child = app.launch(['test', '--watch', '--browser-log']);
  first = await wordsAfter(() => {});
});

after(() => child.kill());

for (const word of ['component', 'template', 'colocated', 'added', 'linked', 'steps']) {
  test(`a change shows, and the rest is kept: ${word}`, async () => {
    const { [word]: told, compiledAt, prebuiltAt } = await wordsAfter(app.changes[word]);
    assert.deepEqual([told, compiledAt, prebuiltAt], ['new', first.compiledAt, first.prebuiltAt]);
  });
}

for (const word of ['styles', 'required', 'plugin', 'read']) {
  test(`a change shows: ${word}`, async () => {
    assert.equal((await wordsAfter(app.changes[word]))[word], 'new');
  });
}

test("a build's own files are no change", () => {
  assert.doesNotMatch(child.output, /Changed: .*(?:tmp|node_modules)\//);
});
