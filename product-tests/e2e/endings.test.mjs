// How a scenario ends when the framework, a timer or a retry has a hand in it.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { assertRun, cliApp } from '../support/cli-app.mjs';
import { moveToMocha } from '../support/mocha-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';

// `?only=` marks a plain test or suite. These load before the features.
const PLAIN = {
  QUnit: `import QUnit, { module, test } from 'qunit';
    import setupSinon from 'ember-sinon-qunit';
    setupSinon();
    QUnit.hooks.beforeEach(function () { this.counter = { count: 0 }; });
    const { only } = QUnit.urlParams;
    (only === 'suite' ? module.only : module)('Plain', () => {
      (only === 'test' ? test.only : test)('passes', (assert) => assert.ok(true));
    });`,
  Mocha: `import sinon from 'sinon';
    beforeEach(function () { this.counter = { count: 0 }; });
    afterEach((done) => { sinon.restore(); done(); });
    const only = new URLSearchParams(location.search).get('only');
    (only === 'suite' ? describe.only : describe)('Plain', () => {
      (only === 'test' ? it.only : it)('passes', () => {});
    });`,
};

for (const framework of ['QUnit', 'Mocha']) {
  describe(framework, () => {
    let app, results;
    const it = (name, status, ...texts) =>
      test(name, () => assertResult(results, `Scenario: ${name}`, status, ...texts));

    before(async () => {
      const files = { 'tests/acceptance/plain-test.js': PLAIN[framework] };
      app = cliApp(`endings-${framework}`, files, 'endings');
      app.edit('tests/test-helper.ts', (code) =>
        code.replace('qunitStart()', 'qunitStart({ setupTestIsolationValidation: true })'),
      );
      if (framework === 'Mocha') moveToMocha(app);
      await app.build();
      results = parseTap((await app.testem()).output);
    });

    const hurried = framework === 'QUnit' ? 'Not finished after 300 ms' : 'Thrown by a step';
    it("A hook shortens QUnit's limit", 'not ok', hurried);
    it('The last step leaves a rejection', 'not ok', 'endings.feature:10', 'Left behind');
    it('After a rejection', 'ok');
    it('The timer goes off', 'not ok', 'From a timer', 'Scenario: A step leaves a timer');
    it('Faked timers, plain', 'ok');
    it('Faked timers, realistic', 'ok');
    it('A pause', 'ok');

    test('an uncaught error ends its step, and blames no other', () => {
      const name = 'An uncaught error in a step that never ends';
      assertResult(results, name, 'not ok', 'From its own timer');
      assert.doesNotMatch(results.named(name).details, /Not finished|earlier scenario/);
    });

    for (const what of [
      'A fresh rendering',
      'A fresh test root',
      'Fresh stubs',
      'Fresh global hooks',
      'Fresh assertions',
    ])
      it(what, 'ok', 'Flaky', 'Try 1 of');
    it('Every attempt fails', 'not ok', 'Try 1 of all', 'Try 2 of all', 'Try 3 of all');

    test("the command shows every attempt's failure too", async () => {
      const run = await app.test(['tests/integration/retries.feature', '--format=junit:junit.xml']);
      const tries = ['Try 1 of all', 'Try 2 of all', 'Try 3 of all'];
      assertRun(run, 1, '(1 failed, 5 flaky)', 'Try 2 of stubs', ...tries);
      assert.doesNotMatch(run.output, /Outside the scenario/);
      for (const text of tries) assert.ok(app.read('junit.xml').includes(text), text);
    });

    for (const name of [
      'Visiting in a rendering test',
      "Visiting there from a step of the app's",
      'Starting there at a URL',
    ])
      it(name, 'not ok', '@setupApplicationTest');
    it('The element of a unit test', 'not ok', 'this.element', '@setupRenderingTest');
    it('A label in a unit test', 'not ok', '@setupRenderingTest');
    it('The server without Mirage', 'not ok', 'this.server', 'Mirage');
    it('An arrow function', 'not ok', 'arrow function', 'currentScenario()');
    it('An arrow function as a hook', 'not ok', 'currentScenario()');

    for (const only of ['test', 'suite']) {
      test(
        `?tags= beside a plain ${only} marked only does not pass by running nothing`,
        { timeout: 90_000 },
        async () => {
          const { status, output } = await app.testem(`tags=@selected&only=${only}`);
          assertResult(parseTap(output), 'Selects scenarios', 'not ok', '.only');
          assert.equal(status, 1);
        },
      );
    }

    test('?tags= leaves out a plain test that loads first', async () => {
      const names = parseTap((await app.testem('tags=@retry')).output).map(({ name }) => name);
      assert.deepEqual(
        names.map((name) => name.slice(0, 16)),
        Array(6).fill('Feature: Retries'),
      );
    });
  });
}
