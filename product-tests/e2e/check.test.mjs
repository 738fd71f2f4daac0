import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSamePicks } from '../support/same-picks.mjs';
import { testAppCopy } from '../support/scratch-app.mjs';

test('the test app passes without realistic, and check picks the definitions that the browser does', async (t) => {
  // The app's own test script runs them with the option.
  const app = testAppCopy('same-picks', { realistic: false });
  const { status, output } = await app.run('ember-yadda', [
    'test',
    '--format',
    'message:run.ndjson',
  ]);
  assert.equal(status, 0, output);

  const { unresolved, steps } = assertSamePicks(app.root, app.read('run.ndjson'));
  t.diagnostic(`${steps} steps compared`);
  assert.deepEqual(unresolved, ['What cannot be simulated says so']);
  assert.ok(steps > 500);
});
