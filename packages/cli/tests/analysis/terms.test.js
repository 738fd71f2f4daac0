import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { summaryOf } from './support/findings.js';
import { FEATURE, scenario, STEPS } from './support/sample-app.js';

const DICTIONARY = 'tests/yadda/dictionary.js';
const IMPORTS = `import { defineSteps } from '@ember-yadda/core';
import { terms } from '@ember-yadda/core/step-kit';`;
const PURR = "'Then $count cats $shouldOrNot purr'() {}";

const catSteps = (options) => ({
  'node_modules/cat-steps/package.json': '{ "name": "cat-steps", "exports": "./dist/index.js" }',
  'node_modules/cat-steps/dist/index.js': `${IMPORTS}
    export default defineSteps({ ${PURR} }, { package: 'cat-steps', ${options} });`,
});

describe("the kit's terms are followed", () => {
  const cases = {
    'in a steps file': {
      [STEPS]: `${IMPORTS} export default defineSteps({ ${PURR} }, { terms: { ...terms, mine: 'x' } });`,
    },
    'in the dictionary': {
      [STEPS]: `export default { ${PURR} };`,
      [DICTIONARY]: "export { terms as default } from '@ember-yadda/core/step-kit';",
    },
    'in a published package': {
      ...catSteps('terms'),
      [STEPS]: "export { default } from 'cat-steps';",
    },
  };
  for (const [name, files] of Object.entries(cases)) {
    test(name, () => {
      const feature = scenario('Then NO cats should not purr', 'Then 2 cats might purr');
      assert.deepEqual(summaryOf({ ...files, [FEATURE]: feature }), ['undefined-step a.feature:4']);
    });
  }
});
