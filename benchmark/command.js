// `ember-yadda test` on 1,000 scenarios: two browsers against one, and a saved feature under --watch.
import { setTimeout as sleep } from 'node:timers/promises';
import { stop } from '../product-tests/support/wait-on.mjs';
import { compare, printMedian, secondsFor } from './support/measure.js';
import { featurePath, featureSuite, featureText, range } from './support/suites.js';

const app = featureSuite(100);
await app.build();

const running =
  (...flags) =>
  async () => {
    const { status, output } = await app.run('ember-yadda', ['test', '--dist', 'dist', ...flags]);
    if (status !== 0 || !output.includes('1000 scenarios (1000 passed)'))
      throw new Error(output.slice(-3000));
  };
await compare('parallel', 3, running('--parallel', '2'), running());

const watcher = app.start('ember-yadda', ['test', '--watch']);
async function nextResult() {
  watcher.output = '';
  while (!/^Passed in/m.test(watcher.output)) {
    if (watcher.exitCode !== null || /^Failed in/m.test(watcher.output))
      throw new Error(watcher.output);
    await sleep(5);
  }
}

try {
  await nextResult();
  const seconds = [];
  for (const edit of range(9)) {
    await sleep(1000);
    app.write(featurePath(0), `${featureText(0)}# Edit ${edit}\n`);
    seconds.push(await secondsFor(nextResult));
  }
  printMedian('seconds from saving to the result', seconds);
} finally {
  await stop(watcher);
}
