// From a saved file to a verdict, in an app of 300 components, against the app's own test script.
import { execFileSync } from 'node:child_process';
import { printed } from '../product-tests/support/cli-app.mjs';
import { stop } from '../product-tests/support/wait-on.mjs';
import { addComponents, component, secondsToFirstResult } from './support/edit-loop.js';
import { median, printMedian, secondsFor } from './support/measure.js';
import { ALL_STEPS, featurePath, featureSuite, featureText, REALISTIC } from './support/suites.js';

const ROUNDS = Number(process.env.PAIRS ?? 5);
const EDITS = Number(process.env.EDITS ?? 50);

const app = featureSuite(1, REALISTIC);
// As `ember new` leaves it: Babel gets every dependency.
app.edit('babel.config.mjs', (text) => text.replace(/ignore: \[[^]*?\n {2}\],/, ''));
addComponents(app, 'gts');

let edits = 0;
const editComponent = () => app.write('app/components/part-0.gts', component(0, ++edits));
const editSteps = () =>
  app.write('tests/yadda/steps.js', `${ALL_STEPS}globalThis.edits = ${++edits};`);
const editFeature = () => app.write(featurePath(0), `${featureText(0, REALISTIC)}# ${++edits}\n`);

async function pass(running) {
  const { status, output } = await running;
  if (status !== 0) throw new Error(output);
}
const command = () => pass(app.run('ember-yadda', ['test', featurePath(0)]));

const [script, warm] = [[], []];
const cold = await secondsFor(command);
for (let round = 0; round < ROUNDS; round++) {
  script.push(await secondsFor(() => app.build().then(() => pass(app.testem()))));
  editComponent();
  warm.push(await secondsFor(command));
}
const printRatio = (name, seconds) => {
  printMedian(`${name}, seconds`, seconds);
  console.log(`  ${(median(seconds) / median(script)).toFixed(3)} of the test script`);
};
printMedian('the test script, seconds', script);
printRatio('a cold run', [cold]);
printRatio('a warm run', warm);

const watcher = app.start('ember-yadda', ['test', '--watch']);

/** Of the command, the build and testem, which are its children. */
function megabytes() {
  const pid = String(watcher.pid);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', pid, '--ppid', pid], { encoding: 'utf8' });
  return sizes.match(/\d+/g).reduce((sum, size) => sum + size / 1024, 0);
}

try {
  await printed(watcher, 'Watching');
  for (const [name, edit] of [
    ['a feature', editFeature],
    ['a step', editSteps],
  ]) {
    const seconds = [];
    for (let round = 0; round < 9; round++) seconds.push(await secondsToFirstResult(watcher, edit));
    printRatio(`--watch, ${name}`, seconds);
  }
  const [seconds, memory] = [[], []];
  for (let round = 0; round < EDITS; round++) {
    seconds.push(await secondsToFirstResult(watcher, editComponent));
    memory.push(megabytes());
  }
  printRatio('--watch, a component', seconds);
  printMedian('megabytes over the first ten edits', memory.slice(0, 10), 0);
  printMedian('megabytes over the last ten edits', memory.slice(-10), 0);
} finally {
  await stop(watcher);
}
