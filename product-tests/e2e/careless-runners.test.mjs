// A legacy suite defines its own tests, and they may end before the steps do.
import { before, describe, test } from 'node:test';
import { moveToMocha } from '../support/mocha-app.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';

const FRAMEWORKS = {
  QUnit: `export { test as define } from 'qunit';
    export { setupApplicationTest as setUp } from 'ember-qunit';`,
  Mocha: `import { setupApplicationTest } from 'ember-mocha';
    export { it as define } from 'mocha';
    export const setUp = () => setupApplicationTest();`,
};

for (const [framework, code] of Object.entries(FRAMEWORKS)) {
  describe(framework, () => {
    let results;

    before(async () => {
      const app = scratchApp(`careless-${framework}`, {
        fixture: new URL('fixtures/careless', import.meta.url),
        files: { 'tests/helpers/framework.js': code },
      });
      if (framework === 'Mocha') moveToMocha(app);
      await app.build();
      results = parseTap((await app.testem()).output);
    });

    for (const [name, ...expected] of [
      ['The error is ignored', 'not ok', 'careless.feature:5', 'Thrown by a step'],
      ['Nothing waits for the steps', 'not ok', 'careless.feature:9', 'Thrown by a step'],
      ['The test gives up early', 'not ok', 'Gave up'],
      ['Nothing waits, and all is well', 'ok'],
      ['A pause', 'ok'],
      ['A spare parameter', 'not ok', 'Not finished after 200 ms', 'next'],
    ]) {
      test(name, () => assertResult(results, `Scenario: ${name}`, ...expected));
    }
  });
}
