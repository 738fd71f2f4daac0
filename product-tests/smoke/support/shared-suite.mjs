// Tests that have to give the same results on both builds.
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../../support/browser.mjs';
import { assertResult } from '../../support/tap.mjs';
import { assertMistakesAreNamed, MISTAKES_FILE } from '../../support/template-mistakes.mjs';
import { stop, waitOn } from '../../support/wait-on.mjs';

const visitHome = (title) =>
  `Feature: ${title}\nScenario: ${title}\nWhen I visit URL "/"\nThen I should be at URL "/"\n`;

const LABELS_TEST = `import { findSingleByLabel } from '@ember-yadda/core/dom-helpers';
import { module, test } from 'qunit';

module('Labels', function () {
  test('hold with no feature', function (assert) {
    const page = document.createElement('div');
    page.innerHTML = '<b class="primary">Go</b>';
    assert.strictEqual(findSingleByLabel('Primary-Button', page).textContent, 'Go');
  });
});
`;

export function addSharedSuite(app, extension) {
  app.copy(new URL('../fixtures/shared', import.meta.url));
  const steps = `tests/yadda/steps.${extension}`;
  const withHome = app.read(steps).replace('...steps,', '...steps, ...home,');
  app.write(steps, `import home from './steps/home.steps';\n${withHome}`);
  app.write(
    'tests/acceptance/wide é.feature',
    Buffer.from(`\ufeff${visitHome('Größe')}`, 'utf16le'),
  );
  app.write('tests/acceptance/western.feature', Buffer.from(visitHome('Café'), 'latin1'));
}

export function assertSharedSuite({ status, output, results }) {
  assert.notEqual(status, 0, output);
  const failed = results.filter((result) => result.status !== 'ok');
  assert.deepEqual(
    failed.map(({ name }) => name),
    ['Feature: Failing: Scenario: The wrong page'],
    output,
  );
  assert.match(failed[0].details, /tests\/acceptance\/failing\.feature:5/);
  // Each exactly once.
  for (const name of ['Visiting /', 'still runs', 'Steps written in Gherkin', 'Größe', 'Café']) {
    results.named(name);
  }
}

/** Leaves an ordinary test that uses a mapped label, and no feature. */
export function addLabelsTest(app, extension) {
  app.remove('tests/acceptance/home.feature');
  app.write(`tests/yadda/labels.${extension}`, "export default { 'Primary-Button': '.primary' };");
  app.write('tests/unit/labels-test.js', LABELS_TEST);
}

export function assertPassed({ status, output, results }, name) {
  assert.equal(status, 0, output);
  assert.equal(results.named(name).status, 'ok');
}

/** Unlike the workspace's, installed packages are bundled ahead by Vite's dev server. */
export async function assertSampleRunsInDevServer(app, t) {
  const server = app.start('vite', ['--force', '--port', '0', '--host', '127.0.0.1'], {
    DEBUG: 'vite:deps',
  });
  t.after(() => stop(server));
  const address = () => /Local: +(\S+)/.exec(server.output)?.[1];
  await waitOn(server, () => Boolean(address()), true);
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${address()}tests/index.html`, { timeout: 180_000 });
  const sample = page.locator('#qunit-tests > .pass', { hasText: 'Visiting /' });
  await waitOn(server, () => sample.count().catch(() => 0), 1);
  // What the scan misses is bundled a second time.
  const scanned = server.output.match(/@ember-yadda\/\S+(?= -> )/g) ?? [];
  for (const name of ['core/-private/qunit', 'core/-private/runtime', 'steps']) {
    assert.ok(scanned.includes(`@ember-yadda/${name}`), `${name} was missed:\n${server.output}`);
  }
}

export async function assertNothingOfOursIn(app, folder) {
  // Not `ember-yadda-smoke`, the folder that compiled templates name.
  const ours = 'ember-yadda[^-]|Visiting /|Primary-Button|chai-dom';
  const { status, output } = await app.run('grep', ['-rlE', ours, folder]);
  assert.equal(status, 1, output);
}

/** Steps that lean on Ember's internals, and on the build. */
export function addStartingSuite(app) {
  app.copy(new URL('../fixtures/starting', import.meta.url));
}

export function assertStartingSuite(results) {
  for (const title of ['Configuration, and a reload', 'Scenario: A fixture'])
    assertResult(results, title, 'ok');
}

/** A generated feature renders a generated component, beside templates with mistakes. */
export async function assertRendering(app) {
  await app.must('ember', ['generate', 'component', 'ui/user-card', '--no-lint-fix']);
  await app.must('ember', [
    'generate',
    'feature',
    'ui/user-card',
    '--type=integration',
    '--no-lint-fix',
  ]);
  for (const file of Object.entries(MISTAKES_FILE)) app.write(...file);
  app.copy(new URL('../fixtures/in-time', import.meta.url));
  addStartingSuite(app);
  const { results, output } = await app.test();
  assertStartingSuite(results);
  assert.equal(results.named('Scenario: It renders').status, 'ok', output);
  const inTime = results.filter(({ name }) => name.includes('Own words, and time'));
  assert.deepEqual(
    inTime.map(({ status }) => status),
    ['ok', 'ok', 'ok'],
    output,
  );
  assertMistakesAreNamed(results);
}

/** A page with no test attributes, and a feature that passes only with real input. */
export async function assertRealInput(app) {
  app.copy(new URL('../fixtures/realistic', import.meta.url));
  const [path] = ['gts', 'gjs', 'hbs']
    .map((end) => `app/templates/application.${end}`)
    .filter(app.exists);
  app.write(path, path.endsWith('hbs') ? '{{outlet}}' : '<template>{{outlet}}</template>');
  assertPassed(await app.test(), 'Through the link');
}

/** For a Vite app in which the command has run once. */
export async function assertQuickBuildSeesEdit(app) {
  const prebuild = () => statSync(join(app.root, '.ember-yadda/cache/prebuild')).mtimeMs;
  const before = prebuild();
  app.write('app/routes/application.js', "throw new Error('Edited');");
  const { status, output } = await app.run('ember-yadda', ['test']);
  assert.deepEqual([status, prebuild()], [1, before], output);
  assert.match(output, /Edited/);
  assert.doesNotMatch(output, /without the cache|cannot be cached/);
}
