// The test framework, the exit code and every report must agree with a model on random scenarios.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { launchBrowser } from '../support/browser.mjs';
import { assertRun, cliApp, listed } from '../support/cli-app.mjs';
import { moveToMocha } from '../support/mocha-app.mjs';
import { featureOf, randomScenarios, verdictOf } from '../support/random-scenarios.mjs';
import { casesIn, htmlCases, junitCases, openReport } from '../support/read-reports.mjs';
import { parseTap } from '../support/tap.mjs';

const SEED = Number(process.env.SEED ?? 1);
const PATH = 'tests/unit/random.feature';
const SPELLINGS = {
  passed: { tap: 'ok', terminal: '✓', cucumber: 'PASSED', junit: 'passed' },
  flaky: { tap: 'ok', terminal: '✓', cucumber: 'PASSED', junit: 'passed' },
  failed: { tap: 'not ok', terminal: '✗', cucumber: 'FAILED', junit: 'failure' },
  skipped: { tap: 'skip', terminal: '-', cucumber: 'SKIPPED', junit: 'skipped' },
  'failed as expected': { tap: 'ok', terminal: '!', cucumber: 'SKIPPED', junit: 'skipped' },
};

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

for (const [at, framework] of ['QUnit', 'Mocha'].entries()) {
  describe(`${framework}, with SEED=${SEED}`, async () => {
    const scenarios = await randomScenarios(SEED * 2 + at, 70);
    const feature = featureOf(scenarios);
    let app, run;

    function assertAgrees(spelling, found) {
      const expected = scenarios.map(
        (one) => SPELLINGS[verdictOf(one)][spelling] ?? verdictOf(one),
      );
      assert.deepEqual(
        found.map(([name, status]) => `${/S\d+$/.exec(name)} ${status}`),
        expected.map((status, index) => `S${index} ${status}`),
      );
    }

    before(async () => {
      app = cliApp(`verdicts-${framework}`, { [PATH]: feature }, 'verdicts');
      if (framework === 'Mocha') moveToMocha(app);
      await app.build();
      run = await app.test(
        ['message', 'html', 'junit', 'markdown'].map((name) => `--format=${name}:report.${name}`),
      );
    });

    test('the scenarios deserve every verdict', () => {
      const verdicts = new Set(scenarios.map((one) => verdictOf(one)));
      assert.deepEqual(verdicts, new Set(Object.keys(SPELLINGS)));
    });

    test('the test framework', async () => {
      const { status, output } = await app.testem('filter=Random');
      assertAgrees(
        'tap',
        parseTap(output).map(({ name, status }) => [name, status]),
      );
      assert.equal(status, 1);
    });

    test('the terminal', () => {
      assertAgrees(
        'terminal',
        listed(run).map((line) => [line, line[0]]),
      );
      assert.doesNotMatch(run.output, /other failure/);
    });

    test('the stream of messages', () => {
      const cases = casesIn(app.read('report.message'));
      assertAgrees(
        'cucumber',
        cases.map(({ pickle, attempts }) => [pickle.name, attempts.at(-1).status]),
      );
    });

    test('no step runs after one that has not passed', () => {
      for (const { pickle, attempts } of casesIn(app.read('report.message'))) {
        const ran = attempts.at(-1).steps.join(' ');
        assert.doesNotMatch(ran, /(?:FAILED|SKIPPED).* (?:PASSED|FAILED)/, pickle.name);
      }
    });

    test('HTML', async () => {
      const cases = await htmlCases(
        await openReport(browser, app, 'report.html', scenarios.length),
      );
      assertAgrees(
        'cucumber',
        cases.map(({ name, status }) => [name, status]),
      );
    });

    test('JUnit', async () => {
      const cases = await junitCases(browser, app.read('report.junit'));
      assertAgrees(
        'junit',
        cases.map(({ name, status }) => [name, status]),
      );
    });

    test('Markdown', () => {
      const headings = /^### (S\d+)\n\n\*\*(failed as expected|\w+)/gm;
      const cases = [...app.read('report.markdown').matchAll(headings)];
      assertAgrees(
        'markdown',
        cases.map(([, name, status]) => [name, status]),
      );
    });

    test('the exit code', async () => {
      const lineOf = ({ name }) => feature.split('\n').indexOf(`Scenario: ${name}`) + 1;
      const { red, green } = Object.groupBy(scenarios, (one) =>
        verdictOf(one) === 'failed' ? 'red' : 'green',
      );
      assert.equal(run.status, 1);
      assertRun(await app.test([[PATH, ...green.map(lineOf)].join(':')]), 0);
      assertRun(await app.test([`${PATH}:${lineOf(red.at(-1))}`]), 1);
    });
  });
}
