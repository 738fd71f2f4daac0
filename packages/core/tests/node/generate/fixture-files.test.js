import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { compileFile } from '../../../src/node/bundlers/compile-file.ts';
import { DEFAULT_OPTIONS } from '../../../src/shared/model/options.ts';
import { tempApp } from '../../support/temp-app.js';

const { root, link } = tempApp({ 'tests/fixtures/notes.txt': 'Tea', 'secret.txt': 'Hush' });
link('tests/fixtures/link.txt', 'secret.txt');

function filesOf(step) {
  const source = `Feature:\nScenario:\n${step}`;
  const { code } = compileFile(source, 'tests/a.feature', { root, options: DEFAULT_OPTIONS });
  const calls = [...code.matchAll(/^emberYaddaFiles\.set\((.*)\);$/gm)];
  return Object.fromEntries(calls.map(([, args]) => JSON.parse(`[${args}]`)));
}

const TEA = { base64: btoa('Tea') };

test('a file is read wherever a step names it', () => {
  for (const step of [
    "When she uploads 'notes.txt' to the Field",
    'When I hand in "notes.txt"',
    'When I fill in the following:\n| Notes | notes.txt |',
  ])
    assert.deepEqual(filesOf(step), { 'notes.txt': TEA }, step);
  assert.deepEqual(filesOf('Then I should see "other.txt"'), {});
});

test('a missing file is named, with the nearest', () => {
  assert.deepEqual(filesOf('When I attach the file "note.txt" to the Field'), {
    'note.txt': {
      problem:
        'There is no file "note.txt" in tests/fixtures. The nearest: "notes.txt", "link.txt".',
    },
  });
});

for (const path of ['../../secret.txt', 'link.txt', join(root, 'secret.txt')])
  test(`${path.replace(root, 'APP')} lies outside, and is not read`, () => {
    assert.match(
      filesOf(`When I attach the file "${path}" to the Field`)[path].problem,
      /lies outside/,
    );
    assert.deepEqual(filesOf(`When I hand in "${path}"`), {});
  });
