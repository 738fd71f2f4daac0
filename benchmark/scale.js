// Time and memory for each scenario at 1,000 and 10,000 scenarios, and what outlives its scenario.
import { join } from 'node:path';
import { launchBrowser } from '../product-tests/support/browser.mjs';
import { featureSuite, handWrittenSuite, SCENARIOS_PER_FEATURE } from './support/suites.js';

const PROBE = `
import { getContext } from '@ember/test-helpers';
import * as upstream from 'ember-qunit';
import QUnit from 'qunit';

const probe = (window.probe = { owners: [], elements: [] });
QUnit.begin(() => void (probe.started = performance.now()));
QUnit.done(({ failed }) => {
  Object.assign(probe, { failed, ms: performance.now() - probe.started });
  console.log('All tests have run.');
});

export function setupApplicationTest(hooks) {
  upstream.setupApplicationTest(hooks);
  hooks.afterEach(() => {
    probe.owners.push(new WeakRef(getContext().owner));
    probe.elements.push(new WeakRef(document.querySelector('[data-test-card]')));
  });
}
`;

async function measure(name, suite, features) {
  const app = suite(features);
  app.write('tests/helpers/index.ts', PROBE);
  await app.build();

  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    return route
      .fulfill(
        pathname === '/testem.js' ? { body: '' } : { path: join(app.root, 'dist', pathname) },
      )
      .catch(() => route.abort());
  });
  // Polling the page would make Playwright keep a scenario's timer functions, and with them its app.
  const done = page.waitForEvent('console', {
    predicate: (message) => message.text() === 'All tests have run.',
    timeout: 0,
  });
  await page.goto('http://localhost/tests/index.html?hidepassed', { timeout: 0 });
  await done;

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  const { ms, failed, ran, owners, elements } = await page.evaluate(() => {
    const { owners, elements, ms, failed } = window.probe;
    const alive = (references) => references.filter((reference) => reference.deref()).length;
    return { ms, failed, ran: owners.length, owners: alive(owners), elements: alive(elements) };
  });
  await browser.close();

  if (failed > 0 || ran !== features * SCENARIOS_PER_FEATURE)
    throw new Error(`${ran} ran, with ${failed} failures.`);
  console.log(
    `${name}, ${ran} tests: ${(ms / ran).toFixed(1)} ms each, heap ${(usedSize / 2 ** 20).toFixed(1)} MB ` +
      `(${(usedSize / ran / 1024).toFixed(1)} KB each), ${owners} app instances and ${elements} pages retained`,
  );
}

await measure('by hand', handWrittenSuite, 100);
await measure('features', featureSuite, 100);
await measure('features', featureSuite, 1000);
