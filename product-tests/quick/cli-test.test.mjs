import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { assertRun, cliApp, GREEN, listed, ODD, printed, RED } from '../support/cli-app.mjs';
import { waitOn } from '../support/wait-on.mjs';

const COLOURS = `${GREEN}/colours.feature`;
const FAILURES = `${RED}/failures.feature`;
const testem = (config) => ({ TESTEM: JSON.stringify(config) });
const mishap = (name) => testem({ test_page: `tests/index.html?mishap=${name}` });

let app;

before(async () => {
  app = cliApp('cli-test');
  await app.build();
});

describe('a run', () => {
  test('lists scenarios in order with their verdicts, and leaves other tests out', async () => {
    const run = await app.test([GREEN], testem({ report_file: 'own-report.tap' }));
    assertRun(
      run,
      0,
      `Feature: Colours  ${COLOURS}`,
      '1 browser log message not shown',
      'By hand  (skipped: @manual)',
      'Known bug  (failed as expected)',
      'Second time lucky  (flaky: passed on attempt 2)',
      'Skipped on the way  (skipped: not today)',
      '11 scenarios (1 flaky, 1 failed as expected, 4 skipped, 5 passed)\n12 steps (',
      'Passed in',
    );
    assert.deepEqual(listed(run), [
      ...['✓ Red', '✓ Shade light', '✓ Shade dark', '✓ Blue', '- By hand', '! Known bug'],
      ...['✓ Second time lucky', '- Skipped on the way', '✓ Attachments', '- No rows'],
      '- No scenarios',
    ]);
    assert.ok(!run.output.includes('\x1b'), 'A pipe gets no escape codes');
    assert.ok(!existsSync(join(app.root, 'own-report.tap')));
    await app.assertNothingLeft();
  });

  test('shows each failure, and --failed reruns just those', async () => {
    assertRun(
      await app.test([FAILURES]),
      1,
      `Then the Site-Name should say "Something else"\n     ${FAILURES}:9`,
      `Rerun: npx ember-yadda test ${FAILURES}:5`,
      '5 scenarios (3 failed, 2 passed)\n9 steps (1 undefined, 2 failed, 1 skipped, 5 passed)',
    );
    const again = await app.test(['--failed', '--retry', '1']);
    assertRun(again, 1, 'Wrong text  (failed 2 times)');
    assert.deepEqual(listed(again), ['✗ Wrong text', '✗ Undefined', '✓ Unsteady']);
  });

  test("shows the browser's log with a failure, and sums up the rest", async () => {
    const run = await app.test([`${ODD}/noisy.feature`]);
    assertRun(
      run,
      1,
      'log: Loaded one { title: "Tea", tags: Set ["hot"], post: [circular] }\n',
      'warn: DEPRECATION: Old a  (3 times)\n',
      'not shown, among them 4 deprecations (2 distinct)',
      'noisy.feature:2: @skpi has no effect',
    );
    assert.doesNotMatch(run.output, /Logged by a step/);
    const all = await app.test([`${ODD}/noisy.feature:3`, '--browser-log']);
    assertRun(all, 0, 'log: Logged by a step');
    assert.equal(all.output.match(/Old a/g).length, 3);
  });

  test('--bail skips the rest', async () => {
    const run = await app.test([FAILURES, '--bail']);
    assertRun(run, 1, '3 scenarios skipped by --bail');
    assert.deepEqual(listed(run), ['✓ Passes first', '✗ Wrong text']);
  });

  test('runs a selection in the order of its seed, with colour on request', async () => {
    const args = [`${COLOURS}:16`, `${COLOURS}:6:19`, '--tags', '@smoke', '--order', 'random:1'];
    const run = await app.test(args, { NO_COLOR: '', FORCE_COLOR: '1' });
    assertRun(run, 0, '\x1b[32m✓\x1b[39m', '--order random:1');
    assert.deepEqual(run.output.match(/Red|Blue|Shade \w+/g), ['Blue', 'Red', 'Shade dark']);
  });

  test('@only narrows it, and says so', async () => {
    const run = await app.test([COLOURS, `${ODD}/only.feature`]);
    assertRun(run, 0, `5 scenarios skipped by @only at ${ODD}/only.feature:2`);
    assert.deepEqual(listed(run), ['✓ Chosen']);
  });

  test('every browser of the config runs every scenario', async () => {
    const { browser_paths, browser_args } = (await import('../../test-app/testem.cjs')).default;
    const second = { exe: browser_paths.Chromium, protocol: 'browser' };
    second.args = [...browser_args.Chromium.ci, `--user-data-dir=${app.temp}/second`];
    const config = { launchers: { Second: second }, launch_in_ci: ['Chromium', 'Second'] };
    const run = await app.test([`${FAILURES}:12`], testem(config));
    assertRun(run, 1, '(in Chromium)', '(in Second)', '2 scenarios (2 failed)');
  });
});

describe('it is no pass when', () => {
  test('something fails outside the steps, or a feature is not the one that was built', async (t) => {
    const colours = app.read(COLOURS);
    app.write(COLOURS, colours.replace('a Welcome', 'a Farewell'));
    app.write(`${ODD}/new.feature`, 'Feature: New\nScenario: Unbuilt\nGiven a step passes');
    t.after(() => app.write(COLOURS, colours));
    const odd = ['after-hook', 'global-hook', 'unreadable', 'new'];
    assertRun(
      await app.test([COLOURS, ...odd.map((name) => `${ODD}/${name}.feature`)]),
      1,
      'The after hook broke',
      '✗ Leaks',
      'A global hook objects',
      `${ODD}/unreadable.feature:4:7: This doc string is never closed.`,
      `${ODD}/new.feature did not run.\n\n   The test page never loaded it.`,
      `${COLOURS} did not run.\n\n   It has changed since the build`,
      '7 scenarios (1 failed, 5 not run, 1 passed)',
      '4 other failures',
    );
  });

  for (const [what, env, status, ...texts] of [
    ['a test file throws', mishap('throw'), 1, 'Thrown while loading'],
    ['a test file rejects', mishap('reject'), 1, 'Rejected while loading'],
    ['another test has .only', mishap('only'), 1, 'Is there a QUnit.only'],
    ['the browser is unknown', testem({ launch_in_ci: ['Mosaic'] }), 2, 'Mosaic not found'],
    ['there is no browser', testem({ launch_in_ci: [] }), 2, 'Testem has no browser'],
    [
      'the browser exits at once',
      testem({ browser_paths: { Chromium: process.execPath } }),
      1,
      'Browser exited unexpectedly',
    ],
    ['the config throws', { TESTEM: '{' }, 2, 'SyntaxError', 'testem.cjs:'],
  ]) {
    test(what, async () => {
      assertRun(await app.test([COLOURS], env), status, ...texts, '4 scenarios (4 not run)');
      await app.assertNothingLeft();
    });
  }

  test('a step reloads the page', async () => {
    assertRun(
      await app.test([`${ODD}/reload.feature`]),
      1,
      'left or reloaded the test page.\n\n   Feature: Reload: Scenario: Reloads',
    );
  });

  for (const [what, stop, status, ...texts] of [
    ['the browser crashes', () => process.kill(app.browsers()[0], 'SIGKILL'), 1, 'Never ends'],
    ['Ctrl-C comes', (child) => child.kill('SIGINT'), 130, 'interrupted', '(1 not run, 1 passed)'],
    ['the command is killed', (child) => child.kill('SIGKILL'), null],
  ]) {
    test(`${what}, and no process stays`, async () => {
      const child = app.launch(['test', '--dist', 'dist', `${ODD}/endless.feature`]);
      await printed(child, '✓ Ends');
      assert.equal(app.browsers().length, 1);
      stop(child);
      assertRun(await app.ended(child), status, ...texts);
      await app.assertNothingLeft();
    });
  }

  const builds = () => readdirSync(app.temp).filter((name) => name.startsWith('ember-yadda-'));

  test('a browser that is missing is found out before the build, and another is offered', async () => {
    const run = await app.cli(['test', COLOURS], testem({ launch_in_ci: ['Chrome Canary'] }));
    assertRun(
      run,
      2,
      'Browser Chrome Canary not found.',
      ' is installed.',
      'browser_paths: {"Chrome Canary":',
    );
    assert.doesNotMatch(run.output, /Building/);
  });

  test("a build may take longer than the browser's time to start", async () => {
    const original = app.read('vite.config.mjs');
    app.write('vite.config.mjs', `${original}await new Promise((go) => setTimeout(go, 21_000));`);
    const child = app.launch(['test', COLOURS], testem({ browser_start_timeout: 20 }));
    await waitOn(child, () => app.browsers().length, 1);
    assert.doesNotMatch(child.output, /Running/);
    assertRun(await app.ended(child), 0);
    app.write('vite.config.mjs', original);
  });

  test('SIGTERM comes during the build', async () => {
    const child = app.launch(['test', COLOURS]);
    await printed(child, 'Building');
    child.kill('SIGTERM');
    assertRun(await app.ended(child), 143, 'The run was interrupted.');
    await app.assertNothingLeft();
    assert.deepEqual(builds(), []);
  });

  test('the build is broken, and the reports say so', async () => {
    app.write('tests/yadda/steps.js', 'export default {{');
    const run = await app.cli(['test', COLOURS, '--format', 'junit:junit.xml']);
    assertRun(run, 2, 'The build failed.', 'tests/yadda/steps.js');
    assert.match(app.read('junit.xml'), /tests="5" skipped="0" failures="5"/);
    assert.ok(existsSync(join(app.root, 'dist/tests/index.html')), 'dist/ is left alone');
    assert.deepEqual(builds(), []);
  });
});
