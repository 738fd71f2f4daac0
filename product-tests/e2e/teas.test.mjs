// Everyday steps on a small app with Mirage, and those verdicts of theirs that come only as a scenario ends.
import { before, describe, test } from 'node:test';
import { scenariosWithVerdicts } from '../support/marked-verdicts.mjs';
import { moveToMocha } from '../support/mocha-app.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';

const fixture = new URL('fixtures/teas', import.meta.url);
const options = { realistic: true, strict: true, doubtful: 'fail', waitTimeout: 500 };

for (const framework of ['QUnit', 'Mocha'])
  describe(framework, () => {
    let results;
    before(async () => {
      const app = scratchApp(`teas-${framework}`, { options, fixture });
      if (framework === 'Mocha') moveToMocha(app);
      await app.build();
      results = parseTap((await app.testem()).output);
    });

    for (const { title, verdict } of scenariosWithVerdicts(fixture))
      test(title, () => assertResult(results, `Scenario: ${title}`, ...verdict));
  });
