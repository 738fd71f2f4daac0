// Stock ember-exam, wired as docs/guides/ci.md says.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { assertRun, cliApp, GREEN, ODD, RED } from '../support/cli-app.mjs';
import { filesIn } from '../support/doc-examples.mjs';
import { parseTap } from '../support/tap.mjs';

const PAGE = 'docs/guides/ci.md';
const SCENARIOS = 11;

let app;

const exam = (...args) =>
  app.run('ember', ['exam', '--path=dist', '--config-file=testem.cjs', '--test-port=0', ...args]);

/** Asserts that each scenario ran once, and returns the partitions or browsers that ran any. */
function assertEachOnce(run) {
  assertRun(run, 0);
  const matches = parseTap(run.output).map(({ name }) => /^(.*) - (Feature: .*)/.exec(name));
  const [places, scenarios] = [1, 2].map((group) => matches.map((match) => match[group]));
  assert.equal(scenarios.length, SCENARIOS, run.output);
  assert.equal(new Set(scenarios).size, SCENARIOS, run.output);
  return [...new Set(places)].sort();
}

before(async () => {
  app = cliApp('ember-exam');
  for (const path of [RED, ODD, 'tests/unit', 'tests/test-helper.ts']) app.remove(path);
  const helper = filesIn(PAGE)['tests/test-helper.js'];
  app.write('tests/test-helper.js', helper.replaceAll('my-app', 'test-app'));
  const page = readFileSync(new URL(`../../${PAGE}`, import.meta.url), 'utf8');
  const [, script] = /```html\n([^]*?)```/.exec(page);
  const stock = /<script type="module">\s*import \{ start[^]*?<\/script>/;
  app.write('tests/index.html', app.read('tests/index.html').replace(stock, script));
  await app.build();
});

test('splits features', async () => {
  const partitions = assertEachOnce(await exam('--split=2', '--parallel'));
  assert.deepEqual(partitions, ['Exam Partition 1', 'Exam Partition 2']);
});

test('load-balances features', async () => {
  // A quick browser may take all before the other has started.
  for (const browser of assertEachOnce(await exam('--load-balance', '--parallel=2')))
    assert.match(browser, /^Browser Id [12]$/);
});

test('leaves the command working', async () => {
  assertRun(await app.test([GREEN]), 0, `${SCENARIOS} scenarios`);
});
