// `--watch` keeps one build process, which must never answer from an outdated memory.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { tellingApp, wordsIn } from '../support/telling-app.mjs';
import { outputAfter, writeKeepingTime } from '../support/watching.mjs';

let app, child, first;

const wordsAfter = async (change) => wordsIn(await outputAfter(child, change));

before(async () => {
  app = tellingApp('cli-watch-build');
  child = app.launch(['test', '--watch', '--browser-log']);
  first = await wordsAfter();
});

after(() => child.kill());

for (const word of ['component', 'template', 'colocated', 'added', 'linked', 'steps']) {
  test(`a change shows, and the rest is kept: ${word}`, async () => {
    const { [word]: told, compiledAt, prebuiltAt } = await wordsAfter(app.changes[word]);
    assert.deepEqual([told, compiledAt, prebuiltAt], ['new', first.compiledAt, first.prebuiltAt]);
  });
}

for (const word of ['styles', 'required', 'plugin', 'read', 'computed', 'prebuildLink']) {
  test(`a change shows: ${word}`, async () => {
    assert.equal((await wordsAfter(app.changes[word]))[word], 'new');
  });
}

test('a change shows that keeps the size and the time of its file', async () => {
  for (const word of ['one', 'two']) {
    const change = () => writeKeepingTime(app, 'app/components/pair.hbs', word);
    assert.equal((await wordsAfter(change)).template, word);
  }
});

test("a build's own files are no change", () => {
  assert.doesNotMatch(child.output, /Changed: .*(?:tmp|node_modules)\//);
});
