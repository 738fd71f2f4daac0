// From an edited component to a verdict on the classic build and on webpack, in new apps of 300
// components, against `ember test --filter`. BUILDS=webpack measures only that one.
import { readFileSync } from 'node:fs';
import { smokeApp } from '../product-tests/smoke/support/smoke-app.mjs';
import { printed } from '../product-tests/support/cli-app.mjs';
import { stop } from '../product-tests/support/wait-on.mjs';
import { addComponents, component, secondsToFirstResult } from './support/edit-loop.js';
import { median, printMedian, secondsFor } from './support/measure.js';
import { range } from './support/suites.js';

const ROUNDS = Number(process.env.PAIRS ?? 3);
const EDITS = Number(process.env.EDITS ?? 9);

const WEBPACK_BUILD = new URL(
  '../product-tests/smoke/fixtures/webpack/app/ember-cli-build.js',
  import.meta.url,
);
const RECIPES = {
  classic: {},
  webpack: {
    dependencies: {
      '@embroider/compat': '^3.9.0',
      '@embroider/core': '^3.5.7',
      '@embroider/webpack': '^4.1.1',
    },
    prepare: (app) => app.write('ember-cli-build.js', readFileSync(WEBPACK_BUILD)),
  },
};

const FEATURE = 'tests/integration/parts.feature';
const featureFor = (count) =>
  range(10).reduce(
    (text, id) => `${text}
Scenario: Item ${id}
  When I render:
    """
    <Part-${id} @name="tea" />
    """
  And I click "Add"
  Then I should see "${id === 0 ? count : 1} of tea"`,
    'Feature: Parts',
  );

for (const build of process.env.BUILDS?.split(',') ?? Object.keys(RECIPES)) {
  const app = await smokeApp(`bench-${build}`, { build: 'classic', ...RECIPES[build] });
  addComponents(app, 'gjs');
  app.write(FEATURE, featureFor(1));

  const filtered = () => app.must('ember', ['test', '--test-port=0', '--filter=Feature: Parts']);
  // The first run fills Babel's caches.
  await filtered();
  const own = [];
  for (let round = 0; round < ROUNDS; round++) own.push(await secondsFor(filtered));
  printMedian(`${build}: ember test --filter, seconds`, own);

  const watcher = app.start('ember-yadda', ['test', '--watch', FEATURE]);
  try {
    await printed(watcher, 'Watching');
    const seconds = [];
    for (let count = 1; count <= EDITS; count++) {
      // The scenario passes only if the edit has been built.
      const edit = () => {
        app.write('app/components/part-0.gjs', component(0, count));
        app.write(FEATURE, featureFor(count + 1));
      };
      seconds.push(await secondsToFirstResult(watcher, edit));
    }
    printMedian(`${build}: --watch, a component, seconds`, seconds);
    console.log(`  ${(median(seconds) / median(own)).toFixed(3)} of the app's own run`);
  } finally {
    await stop(watcher);
  }
}
