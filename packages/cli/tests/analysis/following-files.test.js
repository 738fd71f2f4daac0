import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { AppAnalysis } from '../../src/analysis/app-analysis.ts';
import { findingsIn, summaryOf } from './support/findings.js';
import { FEATURE, sampleApp, scenario, STEPS } from './support/sample-app.js';

const OTHERS = {
  'tests/yadda/one.js': `
    export const verb = 'eat';
    export const named = { 'Given a name'() {} };
    export default { 'Given one'() {}, 'Given two'() {} };`,
  'tests/yadda/all.js':
    "export * from './one.js'; export * from './all.js'; export * as one from './one.js';",
  'tests/yadda/adds.js': "import one from './one.js'; one['Given a third'] = () => {};",
};

describe('the keys are those that Node finds by running the file', () => {
  const cases = {
    spreads:
      "import one, { named } from './one.js'; export default { ...one, ...named, 'Given x': 'Given one' };",
    're-exports': "export { named as default } from './all.js';",
    namespaces: "import { one } from './all.js'; export default { ...one.default, ...one.named };",
    'computed keys': `import { verb } from './one.js'; const N = /(\\d+)/;
      export default { [\`When I \${verb} \${N.source}\`]() {}, ['Then ' + verb]() {}, [String.raw\`Given \\d\`]() {},
        [\`Given (\${['a', 'b'].join('|')})\`]() {} };`,
    'a rest pattern':
      "import one from './one.js'; const { 'Given one': _, ...rest } = one; export default rest;",
    'assignment and delete': `import one from './one.js'; const all = { ...one };
      all['Given x'] = () => {}; delete all['Given two']; export default all;`,
    'another module that adds a step': "import './adds.js'; export { default } from './one.js';",
    'Object.assign':
      "import one, { named } from './one.js'; export default Object.freeze(Object.assign({}, one, named));",
    'a function': `export default stepsFor('post');
      function stepsFor(noun, { extra = true } = {}) {
        if (!extra) return {};
        return { [\`Given a \${noun}\`]() {}, ...(noun === 'post' ? { 'Given more'() {} } : null) };
      }`,
    'a loop over a known list': `const all = {};
      for (const noun of ['cat', 'dog']) all[\`Given a \${noun}\`] = () => {};
      ['cow'].forEach((noun) => { all['Given a ' + noun] = () => {}; }); export default all;`,
    filtering: `import one from './one.js';
      export default Object.fromEntries(Object.entries(one).filter(([key]) => key !== 'Given two'));`,
  };
  for (const [name, source] of Object.entries(cases)) {
    test(name, async () => {
      const { root } = sampleApp({ ...OTHERS, [STEPS]: source });
      const { entries, gaps } = new AppAnalysis(root).stepSetOf();
      const real = await import(pathToFileURL(join(root, STEPS)));
      assert.deepEqual([[...entries.keys()], gaps], [Object.keys(real.default), []]);
    });
  }
});

describe('what cannot be worked out is noted, and causes no error', () => {
  const cases = {
    'a missing module': "import more from 'missing'; export default { ...more };",
    'a missing export': "import { nope } from './one.js'; export default { ...nope };",
    'a call of unknown code': 'export default { ...window.makeSteps() };',
    'an unknown key': 'export default { [window.key]() {} };',
    'an unknown condition': "export default { ...(window.on ? { 'Given x'() {} } : {}) };",
    'a counting loop':
      "const all = {}; for (let n = 0; n < 3; n++) all['Given x'] = () => {}; export default all;",
    'a hash handed to unknown code': 'const all = {}; window.fill({ all }); export default all;',
    'a callback handed to unknown code':
      "const all = {}; const add = () => { all['Given x'] = add; }; window.now(() => add()); export default all;",
    'a variable set in unknown code':
      "let key = 'Given y'; try { key = 'Given x'; } finally {} export default { [key]() {} };",
    'an early return':
      "function make() { if (window.on) return { 'Given x'() {} }; return {}; } export default make();",
    'a changed list':
      "const keys = []; keys.unshift('Given x'); export default Object.fromEntries(keys.map((key) => [key, () => {}]));",
    'endless recursion': 'const make = () => ({ ...make(), ...make() }); export default make();',
    'a syntax error': 'export default { oops oops };',
    CommonJS: "module.exports = { 'Given x'() {} };",
  };
  for (const [name, source] of Object.entries(cases)) {
    test(name, () => {
      const found = summaryOf({ ...OTHERS, [STEPS]: source, [FEATURE]: scenario('Given x') });
      assert.deepEqual(
        [...new Set(found)],
        ['unverified-step a.feature:3', 'not-analysed steps.js:1'],
      );
    });
  }

  test('an alias and a tie may be settled by the unknown part', () => {
    const found = summaryOf({
      [STEPS]:
        "export default { ...window.more, 'Given x': 'Given y', 'Given a (b)'() {}, 'Given a (.)'() {} };",
      [FEATURE]: scenario('Given x', 'Given a b'),
    });
    assert.deepEqual(found, ['unverified-step a.feature:4', 'not-analysed steps.js:1']);
  });

  test('an unknown term softens only the steps that it could match', () => {
    const found = summaryOf({
      'tests/yadda/dictionary.js': 'export default { colour: window.colours(), size: /(big)/ };',
      [STEPS]: "export default { 'Given a $colour hat'() {}, 'Given a $size hat'() {} };",
      [FEATURE]: scenario('Given a red hat', 'Given a big hat', 'Given a red cap'),
    });
    assert.deepEqual(found, [
      'unverified-step a.feature:4',
      'undefined-step a.feature:5',
      'not-analysed dictionary.js:1',
    ]);
  });
});

test("the app's code is never run", () => {
  const app = sampleApp({
    [STEPS]: `import { writeFileSync } from 'node:fs';
      writeFileSync('ran', ''); export default { 'Given x'() {} };`,
    [FEATURE]: scenario('Given x'),
  });
  assert.deepEqual(
    [app.run('check', '--strict').status, existsSync(join(app.root, 'ran'))],
    [0, false],
  );
});

test('TypeScript, templates in steps files, and imports by the name of the app', () => {
  const findings = findingsIn({
    'tests/yadda/steps.ts': `import { composeSteps, type StepHash } from '@ember-yadda/core';
      import steps from '@ember-yadda/steps';
      import own from 'prefix/tests/yadda/steps/own';
      export default composeSteps(steps, own as StepHash) satisfies StepHash;`,
    'tests/yadda/steps/own.gts': `import { defineSteps as define } from '@ember-yadda/core';
      class A { @tracked a = 1; <template>é😀
        {{this.a}}</template> }
      export default define({
        async 'Given a card'(this: void) { await render(<template><b data-test-card /></template>); },
        'Given no use'() {},
      });`,
    [FEATURE]: scenario('Given a card', 'When I click the Card'),
  });
  assert.deepEqual(
    findings.map(({ rule, place }) => [rule, place.line, place.column]),
    [['unused-definition', 6, 9]],
  );
});

test("a feature's own steps file replaces the shared one", () => {
  const found = summaryOf({
    [STEPS]: "export default { 'Given shared'() {} };",
    'tests/acceptance/steps/a-steps.js': "export default { 'Given own'() {} };",
    [FEATURE]: scenario('Given own', 'Given shared'),
    'tests/acceptance/b.feature': scenario('Given own', 'Given shared'),
  });
  assert.deepEqual(found, ['undefined-step a.feature:4', 'undefined-step b.feature:3']);
});

test("a package keeps its terms and loses ties, and the app's steps use the dictionary", () => {
  const found = summaryOf({
    'node_modules/hats/package.json': '{ "exports": { ".": { "import": "./lib/hats.js" } } }',
    'node_modules/hats/lib/hats.js': `import { defineSteps } from '@ember-yadda/core';
      export default defineSteps(
        { 'Given a $size hat'() {}, 'Given a $size cap': 'Given a $size hat', 'Given (a) tie'() {} },
        { package: 'hats', terms: { size: ['(big|small)', (size) => size] } });`,
    'tests/yadda/dictionary.js': "export default { size: new RegExp('(\\\\d+)') };",
    [STEPS]:
      "import hats from 'hats'; export default { ...hats, 'Given a $size shoe'() {}, 'Given (.) tie'() {} };",
    [FEATURE]: scenario(
      'Given a big cap',
      'Given a 9 shoe',
      'Given a tie',
      'Given a 9 cap',
      'Given a big shoe',
    ),
  });
  assert.deepEqual(found, ['undefined-step a.feature:6', 'undefined-step a.feature:7']);
});

test("a classic addon's test support is found", () => {
  const found = summaryOf({
    'node_modules/old/package.json': '{}',
    'node_modules/old/addon-test-support/steps.js': "export default { 'Given x'() {} };",
    [STEPS]: "export { default } from 'old/test-support/steps';",
    [FEATURE]: scenario('Given x', 'Given y'),
  });
  assert.deepEqual(found, ['undefined-step a.feature:4']);
});
