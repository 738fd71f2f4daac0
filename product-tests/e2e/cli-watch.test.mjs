import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { assertHas, assertRun, cliApp, GREEN, listed, printed } from '../support/cli-app.mjs';
import { IDLE, outputAfter } from '../support/watching.mjs';

const COLOURS = `${GREEN}/colours.feature`;

let app, child, browsers;

const afterWriting = (path, contents) => outputAfter(child, () => app.write(path, contents));
const afterPressing = (key) => outputAfter(child, () => child.stdin.write(key));

before(async () => {
  app = cliApp('cli-watch');
  child = app.launch(['test', '--watch', GREEN, '--format', 'junit:tests/junit.xml']);
  await printed(child, IDLE);
  assertHas(child.output, 'Building', '11 scenarios', 'Passed in');
  browsers = app.browsers();
});

after(() => child.kill());

test('an edited feature reruns alone, with no build', async () => {
  // More reloads than testem's browser_reconnect_limit.
  for (const outcome of ['fails', 'passes', 'fails', 'passes', 'fails']) {
    const run = await afterWriting(
      COLOURS,
      `Feature: A\nScenario: It ${outcome}\nGiven a step ${outcome}`,
    );
    assert.deepEqual(listed(run), [outcome === 'fails' ? '✗ It fails' : '✓ It passes']);
    assert.doesNotMatch(run.output, /Building/);
  }
  assertHas(child.output, 'Definition: Given a step fails\n\n     at tests/yadda/steps.js:9\n');
  assert.match(app.read('tests/junit.xml'), /tests="1" skipped="0" failures="1"/);
});

test('a feature may be unreadable for a while', async () => {
  const broken = await afterWriting(COLOURS, 'Feature: A\nScenario: B\nGiven a step passes\n"""');
  assertHas(broken.output, 'This doc string is never closed.');
  const mended = await afterWriting(COLOURS, 'Feature: A\nScenario: New step\nGiven a new step');
  assert.deepEqual(listed(mended), ['✗ New step']);
});

test('edited steps are built, and everything reruns', async () => {
  const steps = app.read('tests/yadda/steps.js');
  const broken = await afterWriting('tests/yadda/steps.js', `${steps} {{`);
  assertHas(broken.output, 'The build failed.');
  const added = steps.replace('...steps,', "...steps, 'Given a new step'() {},");
  assertHas(
    (await afterWriting('tests/yadda/steps.js', added)).output,
    '✓ New step',
    '8 scenarios',
  );
});

test('a new feature is built and run', async () => {
  const run = await afterWriting(
    `${GREEN}/new.feature`,
    'Feature: B\nScenario: C\nGiven a new step',
  );
  assert.deepEqual(listed(run), ['✓ C']);
});

test('an edited template is built, and an edited step beside it is not', async () => {
  const rendering = (word, seen) =>
    `@setupRenderingTest\nFeature: A\nScenario: B\nWhen I render:\n"""\n${word}\n"""\nThen I should see "${seen}"`;
  const built = await afterWriting(COLOURS, rendering('Green tea', 'tea'));
  assertHas(built.output, 'Building', '✓ B');
  const sent = await afterWriting(COLOURS, rendering('Green tea', 'Green'));
  assert.deepEqual([listed(sent), sent.output.includes('Building')], [['✓ B'], false]);
});

test('what has failed runs first, and keys run it or all', async () => {
  const scenarios = 'Scenario: Fine\nGiven a step passes\nScenario: Broken\nGiven a step fails';
  const path = `${GREEN}/new.feature`;
  assert.deepEqual(listed(await afterWriting(path, `Feature: B\n${scenarios}`)), [
    '✓ Fine',
    '✗ Broken',
  ]);
  // A run of another feature does not make it forget.
  await afterWriting(COLOURS, 'Feature: A\nScenario: Other\nGiven a step passes');
  assert.deepEqual(listed(await afterPressing('f')), ['✗ Broken']);
  assert.deepEqual(listed(await afterPressing('a')).slice(0, 3), ['✗ Broken', '✓ Fine', '✓ Other']);
  await afterWriting(path, 'Feature: B\nScenario: Broken\nGiven a step passes');
  assertHas((await afterPressing('f')).output, 'No scenario to run.');
});

test('a save cuts a run short, and what that run had left is not dropped', async () => {
  const from = child.output.length;
  const slow = Array.from({ length: 9 }, (_, at) => `Scenario: S${at}\nThen pause for 400 ms`);
  app.write(COLOURS, `Feature: A\n${slow.join('\n')}`);
  await printed(child, '✓ S0', from);
  app.write(`${GREEN}/new.feature`, 'Feature: B\nScenario: Saved\nGiven a step passes');
  await printed(child, IDLE, from);
  const [cut, next] = child.output.slice(from).split('Cut short.');
  assert.doesNotMatch(cut, /S8|Passed|Failed/);
  assertHas(next, '✓ Saved', '✓ S8', '10 scenarios (10 passed)');
});

test('one browser has served throughout', () => {
  assert.equal(browsers.length, 1);
  assert.deepEqual(app.browsers(), browsers);
});

test('an error of the watcher is shown, also during a run, and watching goes on', async () => {
  const from = child.output.length;
  app.write(COLOURS, 'Feature: A\nScenario: Slow\nThen pause for 1500 ms');
  await printed(child, 'Running', from);
  // A link to itself cannot be followed, by the watcher or by the build.
  symlinkSync('loop', join(app.root, 'app/loop'));
  await printed(child, 'Some changes may go unnoticed', from);
  await printed(child, IDLE, from);
  app.remove('app/loop');
  const next = child.output.length;
  child.stdin.write('a');
  await printed(child, '✓ Slow', next);
});

test('Ctrl-C ends the browser', async () => {
  child.kill('SIGINT');
  assertRun(await app.ended(child), 130);
  await app.assertNothingLeft();
});

test('a scenario that hangs is cut short too, and q tells whether anything fails', async () => {
  app.write(
    COLOURS,
    'Feature: A\nScenario: Ends\nGiven a step passes\nScenario: B\nGiven a step never ends',
  );
  for (const [outcome, status] of [
    ['fails', 1],
    ['passes', 0],
  ]) {
    child = app.launch(['test', '--watch', COLOURS]);
    await printed(child, status ? '✓ Ends' : IDLE);
    await afterWriting(COLOURS, `Feature: A\nScenario: B\nGiven a step ${outcome}`);
    child.stdin.write('q');
    assertRun(await app.ended(child), status, status ? 'Cut short.' : '✓ B');
  }
  await app.assertNothingLeft();
});
