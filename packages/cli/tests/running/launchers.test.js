import assert from 'node:assert/strict';
import { test } from 'node:test';
import { problemWith } from '../../src/drive/launchers.ts';

const firefox = { name: 'Firefox', settings: { protocol: 'browser', exe: 'firefox' } };
const chromium = { name: 'Chromium', settings: { protocol: 'browser', exe: 'chromium' } };
const config = (wanted, settings = {}) => ({
  getWantedLauncherNames: () => wanted,
  get: (key) => settings[key],
});

test('a browser of the same family is offered before any other', () => {
  const offer = (installed) => problemWith(installed, config(['Chrome'])).details;
  assert.match(offer({ firefox, chromium }), /browser_paths: \{"Chrome":"chromium"\}/);
  assert.match(offer({ firefox }), /launch_in_ci: \["Firefox"\]/);
  assert.match(offer({}), /^No browser/);
});

test('ignore_missing_launchers holds while one browser is left', () => {
  const tolerant = (wanted) => config(wanted, { ignore_missing_launchers: true });
  assert.equal(problemWith({ firefox }, tolerant(['Chrome', 'Firefox'])), undefined);
  assert.ok(problemWith({ firefox }, tolerant(['Chrome'])));
  assert.ok(problemWith({ firefox }, config(['Chrome', 'Firefox'])));
});
