// Everyday steps on a small app with Mirage, and those verdicts of theirs that come only as a scenario ends.
import { before, test } from 'node:test';
import { scenariosWithVerdicts } from '../support/marked-verdicts.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';

const fixture = new URL('fixtures/teas', import.meta.url);
let results;

before(async () => {
  const options = { realistic: true, strict: true, doubtful: 'fail', waitTimeout: 500 };
  const app = scratchApp('teas', { options, fixture });
  await app.build();
  results = parseTap((await app.testem()).output);
});

for (const { title, verdict } of scenariosWithVerdicts(fixture))
  test(title, () => assertResult(results, `Scenario: ${title}`, ...verdict));
