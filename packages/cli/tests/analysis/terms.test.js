import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { AppAnalysis } from '../../src/analysis/app-analysis.ts';
import { findingsIn, summaryOf } from './support/findings.js';
import { FEATURE, sampleApp, scenario, STEPS } from './support/sample-app.js';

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

describe('a replacement', () => {
  const replacing = `import cats from 'cat-steps'; export default { ...cats, ${PURR} };`;
  const feature = scenario('Then NO cats should not purr', 'Then 2 cats might purr');

  test('gets the terms of the step that it replaces', () => {
    const found = summaryOf({ ...catSteps('terms'), [STEPS]: replacing, [FEATURE]: feature });
    assert.deepEqual(found, ['undefined-step a.feature:4']);
  });

  test('is none in a steps file that does not import the package, or no longer does', () => {
    const [ownSteps, alone] = ['tests/acceptance/steps/a-steps.js', `export default { ${PURR} };`];
    const files = {
      ...catSteps('terms'),
      [STEPS]: replacing,
      [ownSteps]: alone,
      [FEATURE]: feature,
    };
    const { root } = sampleApp(files);
    const app = new AppAnalysis(root);
    const takesAnyText = (file) =>
      app.stepSetOf(file).matchers[0].definitions[0].forms[0].regex.test('some cats might purr');
    assert.deepEqual([takesAnyText(), takesAnyText(join(root, FEATURE))], [false, true]);
    app.edit(join(root, STEPS), alone);
    assert.equal(takesAnyText(), true);
  });

  test('can be written with the key that `steps` prints', () => {
    const app = sampleApp({ [STEPS]: "export { default } from '@ember-yadda/steps';" });
    const keyOf = (step) => /Key: +(.*)/.exec(app.run('steps', step).stdout)[1];
    assert.equal(keyOf('Then I should be on "/"'), 'Then I $shouldOrNot be on $string(?#v2)');
  });
});

describe('an unknown term', () => {
  function warningsFor(keys, files, rest = '') {
    const entries = keys.map((key) => `'${key}'() {}`).join(',\n');
    const source = `import steps from '@ember-yadda/steps'; export default { ${rest} ...steps,\n${entries} };`;
    return findingsIn({ [STEPS]: source, [FEATURE]: scenario('When I go back'), ...files })
      .filter(({ rule }) => rule === 'unknown-term')
      .map(({ place, message }) => `${place.line}: ${message}`);
  }

  test('is a warning, with the nearest term', () => {
    assert.deepEqual(warningsFor(['When I poke $elemnt and $elemnt']), [
      '2: $elemnt is not defined, so it matches any text.\nThe nearest term is $element. If any text is what you mean, write (.+), or define the term as "(.+)".',
    ]);
  });

  test("is compared with the app's terms, and is found inside one", () => {
    const dictionary = "export default { price: '(a)', total: '$integr' };";
    const found = warningsFor(['When I pay "$pric"', 'When I owe $total'], {
      [DICTIONARY]: dictionary,
    });
    assert.equal(found.length, 2);
    assert.match(found[0], /^2: \$pric [^]*nearest term is \$price\./);
    assert.match(found[1], /^3: \$integr [^]*nearest term is \$integer\./);
  });

  test('that the kit has comes with its import', () => {
    assert.match(
      warningsFor(['Then it $shouldOrNot purr'])[0],
      /\$shouldOrNot is not defined[^]*import \{ terms \} from '@ember-yadda\/core\/step-kit'/,
    );
  });

  test('in a key that was copied without its mark names the whole key', () => {
    const [warning] = warningsFor(['Then I $shouldOrNot be on $string']);
    assert.match(warning, /@ember-yadda\/steps[^]*Then I \$shouldOrNot be on \$string\(\?#v2\)/);
  });

  test('in a .steps file is a warning only if it looks like a known one', () => {
    const titles = ['When I poke $elemnt', 'Then it $shouldOrNot purr', 'When I greet $friend'];
    const found = warningsFor([], {
      [STEPS]: "export { default } from './own.steps';",
      'tests/yadda/own.steps': titles.map((title) => `Scenario: ${title}\nGiven x`).join('\n'),
    });
    assert.deepEqual(
      found.map((warning) => warning.split(' is ')[0]),
      ['1: $elemnt', '3: $shouldOrNot'],
    );
  });

  test('is no warning in a definition that is broken', () => {
    const broken = {
      [STEPS]: `${IMPORTS} export default defineSteps({ 'Given $count': 'Given x' }, { terms });`,
    };
    assert.deepEqual(warningsFor([], broken), []);
  });

  test('is no warning in quotes, in a replacement, in an alias or in an installed package', () => {
    const keys = [
      'Given I am "$name"',
      'Then I $shouldOrNot be on $string(?#v2)',
      'Given \\\\$a [$b]',
    ];
    const alias = "'Then I $shouldOrNot be at $string': 'Then I $shouldOrNot be on $string(?#v2)',";
    assert.deepEqual(warningsFor(keys, {}, alias), []);
    const ofPackage = { ...catSteps(''), [STEPS]: "export { default } from 'cat-steps';" };
    assert.deepEqual(warningsFor([], ofPackage), []);
  });

  test('is no warning where code that cannot be followed may define it', () => {
    const dictionary = 'export default { ...globalThis.terms };';
    assert.deepEqual(warningsFor(['When I poke $thing'], { [DICTIONARY]: dictionary }), []);
  });
});
