// Times `ember-yadda check` as a suite grows, and the language server's answer to a keystroke.
import assert from 'node:assert/strict';
import { startEditor } from '../packages/cli/tests/analysis/support/editor.js';
import { sampleApp, STEPS } from '../packages/cli/tests/analysis/support/sample-app.js';
import { printMedian, secondsFor } from './support/measure.js';
import {
  ALL_STEPS,
  featurePath,
  featureText,
  PAGE,
  range,
  REWORDED,
  SCENARIOS_PER_FEATURE,
} from './support/suites.js';

const DEFINITIONS = 300;
const OWN = 'tests/yadda/steps/own.js';
const FIRST = featurePath(0);

const wordFor = (number) =>
  [...number.toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('');

function appWith(scenarios, ownCount, kind) {
  const keys = range(ownCount).map(
    (at) => `  'Then the ${wordFor(at)} meter of $element measures $integer'() {},\n`,
  );
  let uses = 0;
  const withOwnSteps = (text) =>
    text.replace(/And the Heading should be visible/g, (step) =>
      ownCount === 0
        ? step
        : `And the ${wordFor(uses % ownCount)} meter of the Card measures ${uses++}`,
    );
  const features = range(scenarios / SCENARIOS_PER_FEATURE).map((at) => [
    featurePath(at),
    withOwnSteps(featureText(at, kind)),
  ]);
  return sampleApp({
    ...PAGE,
    ...(kind && { 'package.json': '{ "ember-yadda": { "realistic": true } }' }),
    ...Object.fromEntries(features),
    'tests/yadda/packages.js': ALL_STEPS,
    [OWN]: `export default {\n${keys.join('')}};\n`,
    [STEPS]:
      "import packages from './packages';\nimport own from './steps/own';\nexport default { ...packages, ...own };\n",
  });
}

async function timeCheck(name, app, scenarios) {
  const times = [];
  const summary = `Checked ${scenarios / SCENARIOS_PER_FEATURE} features: 0 errors, 0 warnings, 0 notes.\n`;
  for (let run = 0; run < 5; run++)
    times.push(await secondsFor(() => assert.equal(app.run('check').stdout, summary)));
  printMedian(`${name}, check in seconds`, times, 2);
}

/** Breaks a step and mends it, each time with new text, and waits for the feature's diagnostics. */
async function timeKeystrokes(name, editor, path, word) {
  const times = [];
  for (const round of range(15)) {
    const typo = word + 'x'.repeat(round + 1);
    for (const [from, to, codes] of [
      [word, typo, ['undefined-step']],
      [typo, word, []],
    ]) {
      const seconds = await secondsFor(async () => {
        await editor.replace(path, from, to);
        await editor.diagnostics(FIRST, codes);
      });
      times.push(seconds * 1000);
    }
  }
  printMedian(`${name} in ms`, times, 0);
}

const fromPackages = parseInt(appWith(10, 0).run('steps').stdout.trim().split('\n').at(-1));
await timeCheck('1000 reworded scenarios', appWith(1000, 0, REWORDED), 1000);
for (const scenarios of [1000, 3000, 10_000]) {
  const name = `${scenarios} scenarios, ${DEFINITIONS} definitions`;
  const app = appWith(scenarios, DEFINITIONS - fromPackages);
  await timeCheck(name, app, scenarios);

  const editor = await startEditor(app);
  await editor.open(FIRST);
  await editor.open(OWN);
  await editor.diagnostics(OWN, []);
  await timeKeystrokes(`${name}, keystroke in a feature`, editor, FIRST, 'I visit');
  await timeKeystrokes(`${name}, keystroke in steps`, editor, OWN, 'the a meter');
  await editor.quit();
}
