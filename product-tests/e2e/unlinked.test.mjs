// The test app's own features, which its test script runs with the link, in browsers without one.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { CHROMIUM_AND_FIREFOX } from '../support/firefox.mjs';
import { testAppCopy } from '../support/scratch-app.mjs';
import { parseTap } from '../support/tap.mjs';

let app;
before(async () => {
  app = testAppCopy('unlinked');
  await app.build();
});

async function assertPassesWith(testem) {
  const { status, output } = await app.testem('hidepassed', testem);
  const results = parseTap(output);
  const withStatus = (wanted) => results.filter((result) => result.status === wanted);
  assert.deepEqual(
    withStatus('not ok').map(({ name, details }) => name + details),
    [],
  );
  assert.equal(status, 0, output);
  assert.ok(withStatus('ok').length > 290);
  assert.equal(results.named('What cannot be simulated says so').status, 'ok');
  const needLink = ['reach', 'link'].flatMap((name) =>
    app.read(`tests/integration/realistic/${name}.feature`).match(/@linked/g),
  );
  assert.equal(withStatus('skip').length, needLink.length);
}

test('they pass in Chromium without the link', () => assertPassesWith({ middleware: [] }));
test('they pass in Firefox', () =>
  assertPassesWith({ ...CHROMIUM_AND_FIREFOX, launch_in_ci: ['Firefox'] }));
