import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertSamePicks } from '../support/same-picks.mjs';
import { scratchApp } from '../support/scratch-app.mjs';

test('check and the browser pick the same definition for every step of the test app', async (t) => {
  const app = scratchApp('same-picks');
  cpSync(new URL('../../test-app/tests', import.meta.url), join(app.root, 'tests'), {
    recursive: true,
  });
  const { status, output } = await app.run('ember-yadda', [
    'test',
    '--format',
    'message:run.ndjson',
  ]);
  assert.equal(status, 0, output);

  const { unresolved, steps } = assertSamePicks(app.root, app.read('run.ndjson'));
  t.diagnostic(`${steps} steps compared`);
  assert.deepEqual(unresolved, []);
  assert.ok(steps > 500);
});
