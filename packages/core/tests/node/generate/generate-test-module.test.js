import assert from 'node:assert/strict';
import { SourceMap } from 'node:module';
import { test } from 'node:test';
import { generateTestModule, readFeature } from '../../../src/node/compiler.ts';

const generate = (source, settings) =>
  generateTestModule(readFeature(source, 'tests/a.feature'), settings);

test('the source map leads each scenario and step to its line', () => {
  const { code, map } = generate(
    'Feature: F\n\n  Scenario: First\n\n    Given one\n    # note\n    Then two\n',
  );
  const lineOf = (text) =>
    new SourceMap(JSON.parse(map)).findEntry(
      code.split('\n').findIndex((line) => line.includes(text)),
      8,
    ).originalLine + 1;
  assert.deepEqual(['"First"', '"one"', '"two"'].map(lineOf), [3, 5, 7]);
});

test("users' text stays text", () => {
  const text = '`${x}` \\ </script> //# sourceMappingURL=a import.meta.env "\'';
  const { code } = generate(`Feature: F\nScenario: S\nGiven ${text}`);
  assert.doesNotMatch(code, /<\/script|# source|import\.meta/);
  let feature;
  new Function('defineFeature', code.replace(/^import .*/, ''))(
    (app, defined) => (feature = defined),
  );
  assert.equal(feature.scenarios[0].steps[0].text, text);
});

test("it imports the app's files and the framework's adapter", () => {
  const files = { steps: { path: 'tests/yadda/steps.js', specifier: './yadda/steps.js' } };
  const { code } = generate('Feature: F', { files, options: { framework: 'mocha' } });
  assert.match(code, /-private\/mocha";\nimport \* as steps from "\.\/yadda\/steps\.js";/);
});
