// `ember-yadda try` with its input piped, as scripts use it.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { assertHas, assertRun, printed } from '../support/cli-app.mjs';
import { DESK, liveApp, testPage } from '../support/live-app.mjs';

let app;
before(async () => (app = await liveApp('live-piped')));

function expecting(say) {
  return async (entry, status, ...parts) => {
    const answer = await say(entry);
    assert.equal(answer.status, status, JSON.stringify(answer));
    assertHas([answer.message, ...answer.remarks].join('\n'), ...parts);
    return answer;
  };
}

test('a step that fails says why and ends nothing, and the exit status tells', async (t) => {
  const { say, end } = app.talk(t);
  const expect = expecting(say);
  assert.deepEqual(await say('When I visit "/desk"'), {
    input: 'When I visit "/desk"',
    status: 'passed',
    remarks: [],
    url: '/desk',
  });
  await expect('When I click "Ad"', 'failed', 'the "Add" button', 'the app was idle');
  await expect('When I clck "Add"', 'undefined', 'Did you mean: When I click "Add"');
  await expect('I click "Add"', 'failed', 'A step begins with one of Given');
  await expect('| a |', 'failed', 'belongs to no step');
  await expect('Given a step skips', 'skipped', 'not today');
  await expect('Then pause', 'failed', 'paused already');
  await expect(':sve', 'failed', 'The nearest is :save');
  await expect(':record', 'failed', '--headed');
  await expect("when she presses 'Add'.", 'passed', 'read as: When I click "Add"');
  await expect('Then I should see "Count: 1"', 'passed');

  const { outline, labels } = await expect(':page', 'passed');
  assertHas(outline, 'table\n  the "Edit" link in the "Sencha" row\n');
  for (const label of labels)
    await expect(`Then I should see 1 ${label.replace(/^the /, '')}`, 'passed');
  assert.equal((await end()).status, 1);
  await app.assertNothingLeft();
});

test('a typed step gets the verdict that it would get in a feature', async (t) => {
  const expect = expecting(app.talk(t, [DESK]).say);
  await expect('When I click "Flash"', 'passed');
  await expect('Then I should never see "Oops"', 'failed', 'not to show "Oops"');
  await expect('Then I should never see "Careful"', 'passed');
  await expect('And I am on "/posts"', 'failed', '/desk');
  await expect('And I am on "/desk"', 'passed');
  assert.equal((await expect(':steps', 'passed')).steps.at(-1), 'Then I am on "/desk"');

  await expect('When I click "Brew"', 'passed');
  await expect('Then I should see "Brewed"', 'passed');

  // However long the person takes to type the check.
  await expect('When I click "Warn"', 'passed');
  const page = await testPage(app);
  const toastHasGone = () =>
    page.getByText('Careful', { exact: true }).waitFor({ state: 'detached' });
  await toastHasGone();
  await expect('Then I should NOT see "Careful"', 'failed', 'and then disappeared');
  await toastHasGone();
  await expect('Then I should see "Careful"', 'passed', 'were replayed');
});

test("it has the app's own steps, annotations and mocks, with variables, tables and doc strings", async (t) => {
  const held = app.read(DESK);
  t.after(() => app.write(DESK, held));
  const { say, end } = app.talk(t, [DESK]);
  const expect = expecting(say);
  await expect('Then the shift should be "early"', 'passed');
  await expect('Given the following Post records:\n| title |\n| "A\\|B" |\n', 'passed');
  await expect('And variable title is "A|B"', 'passed');
  await expect('When I fill in "Email" with:\n  """\n  ann\n  """', 'passed');
  await expect('Then "Email" should have value "ann"', 'passed');
  await expect('When I visit "/posts"', 'passed');
  await expect('Then I should see "${title}"', 'passed');
  await expect(`:save ${DESK} Typed`, 'passed', 'and it passes');
  assert.equal((await end()).status, 0);

  assertRun(await app.cli(['check', '--strict', DESK]), 0);
  assertRun(await app.cli(['test', DESK, '--name', 'Typed']), 0, '1 scenario (1 passed)');
});

test('it runs a scenario up to the line, and :undo replays all but the last step', async (t) => {
  const expect = expecting(app.talk(t, [`${DESK}:9`]).say);
  await expect('Then the shift should be "late"', 'passed');
  await expect('When I click "Add"', 'passed');
  await expect('Then I should see "Count: 2"', 'passed');
  await expect(':undo', 'passed', 'Removed: Then I should see "Count: 2"');
  await expect(':undo', 'passed', 'Replayed 3 steps');
  await expect('Then I should see "Count: 2"', 'failed');
  await expect('Then I should see "Count: 1"', 'passed');
  await expect(':save tests/acceptance/late.feature', 'passed');
  assertHas(
    app.read('tests/acceptance/late.feature'),
    '@shift=late\n  Scenario: Late\n    When I visit',
  );
  assert.doesNotMatch(app.read('tests/acceptance/late.feature'), /@skip|early/);
});

test("the scenario's own failure is shown, and the prompt follows", async () => {
  const run = await app.pipe('Then I should see "Count: 1"\n', '--dist', 'dist', `${DESK}:13`);
  assertRun(run, 1, `✗ Then "Add" should be disabled\n  ${DESK}:15`, '✓ Then I should see');
  assert.equal(run.output.split('should be disabled\n').length, 2, run.output);
});

test(':save tells when the steps do not pass by themselves', async (t) => {
  const { say, end } = app.talk(t, [DESK]);
  const expect = expecting(say);
  await expect(':steps', 'passed');
  await (await testPage(app)).getByRole('button', { name: 'Add' }).click();
  await expect('Then I should see "Count: 1"', 'passed');
  const { saved } = await expect(
    ':save tests/acceptance/by-hand.feature',
    'failed',
    'does not pass',
  );
  assert.equal(saved, 'tests/acceptance/by-hand.feature:4');
  assert.equal((await end()).status, 1);
});

test(':save counts what fails only at the end of a scenario', async (t) => {
  const { say, end } = app.talk(t, [DESK]);
  const expect = expecting(say);
  await expect('Given the app will throw "Boom"', 'passed');
  await expect(':save tests/acceptance/boom.feature', 'failed', 'does not pass', 'Boom');
  assert.equal((await end()).status, 1);
});

test('an error of the app between two steps is not lost', async (t) => {
  const { child, say, end } = app.talk(t, [DESK]);
  await say(':steps');
  await (await testPage(app)).evaluate('setTimeout(() => { throw new Error("Late") })');
  await printed(child, 'Late');
  assertHas((await say('When I click "Add"')).remarks.join(), 'Late');
  assert.equal((await end()).status, 1);
});

test("a page's text cannot steer the terminal", async () => {
  const run = await app.pipe(
    'Then I should see "x"\nWhen I click "Red"\n:page',
    '--dist',
    'dist',
    DESK,
  );
  assertRun(run, 1, '[31m text');
  assert.ok(!run.output.includes('\x1b'));
});

test('a signal in mid-step lists the steps, and leaves no process', async (t) => {
  const { child, say, ended } = app.talk(t, [DESK]);
  await say('When I click "Add"');
  child.stdin.write('Given a step never ends\n');
  child.kill('SIGTERM');
  assertRun(await ended, 143, 'Not saved:\n  When I visit "/desk"\n  When I click "Add"');
  await app.assertNothingLeft();
});

test("nobody but the run's own browser gets a connection", async (t) => {
  const { child, say } = app.talk(t, [DESK]);
  await say(':steps');
  const { origin, pathname, searchParams } = new URL((await testPage(app)).url());
  const key = searchParams.get('emberYaddaKey');
  const handshake = async (headers) =>
    (await fetch(`${origin}/socket.io/?EIO=4&transport=polling`, { headers })).status;
  const cookie = `emberYaddaKey=${key}`;
  assert.equal(await handshake({ cookie }), 200);
  assert.equal(await handshake({}), 403);
  assert.equal(await handshake({ cookie: `emberYaddaKey=${'0'.repeat(key.length)}` }), 403);
  assert.equal(await handshake({ cookie, origin: 'http://localhost:1' }), 403);
  const socket = new WebSocket(`${origin}/socket.io/?EIO=4&transport=websocket`);
  assert.equal(
    await new Promise((done) => (socket.onopen = socket.onerror = ({ type }) => done(type))),
    'error',
  );
  const farewell = `${origin}/ember-yadda/farewell?page=${pathname.split('/')[1]}`;
  assert.equal((await fetch(farewell, { method: 'POST' })).status, 403);

  for (const path of ['/', '/testem.js', '/ember-yadda/page.js', `${pathname}?emberYaddaPlan=0`]) {
    const response = await fetch(origin + path, { redirect: 'manual' });
    assert.ok(![...response.headers, await response.text()].join().includes(key), path);
  }
  assert.equal((await say('When I click "Add"')).status, 'passed', child.output);
});

test('Then pause and a failure under --headed give the prompt, which changes no verdict', async (t) => {
  const child = app.launch(['test', '--dist', 'dist', '--headed', `${DESK}:13:17`], app.headed);
  t.after(() => child.kill());
  const ended = app.ended(child);
  const atFailure = [':undo', 'Then I should see "Count: 0"', ''];
  const atPause = ['When I click "Nothing"', 'When I click "Add"', ':undo', ''];
  child.stdin.write([...atFailure, ...atPause, ''].join('\n'));
  const run = await ended;
  assertRun(run, 1, '✓ Then I should see "Count: 0"', '✗ Miscounting', `Paused in ${DESK}:17`);
  assertHas(run.output, '✗ When I click "Nothing"', '✓ Pausing', 'its verdict may differ');
});

test('bad arguments are refused', async () => {
  assertRun(await app.pipe('', 'tests/acceptance'), 2, 'Name only one feature');
  assertRun(await app.pipe('', `${DESK}:900`), 2, 'has no line 900');
  assertRun(
    await app.pipe('', 'tests/acceptance/dusk.feature'),
    2,
    `The nearest feature is ${DESK}`,
  );
});

test("an app without features builds, and answers as the coding agents' guide shows", async () => {
  app.remove('tests/acceptance');
  const guide = readFileSync(
    new URL('../../docs/guides/coding-agents.md', import.meta.url),
    'utf8',
  );
  const [, args, input] = /ember-yadda try (.*) <<'EOF'\n([^]*?)EOF/.exec(guide);
  const [, answers] = /```jsonl\n([^]*?)```/.exec(guide);
  const child = app.launch(['try', ...args.split(' ')]);
  let printedJson = '';
  child.stdout.on('data', (text) => (printedJson += text));
  child.stdin.end(input);
  assertRun(await app.ended(child), 0);
  assert.equal(printedJson, answers);
  assert.ok(!existsSync(join(app.root, 'tests/acceptance/ember-yadda-try.feature')));
  assertRun(await app.cli(['check', '--strict', 'tests/acceptance/greeting.feature']), 0);
  assertRun(await app.cli(['test']), 0, '1 scenario (1 passed)');
});

test('an ember-cli-yadda suite takes its chained steps, and cannot be replayed', async () => {
  app.write('tests/acceptance/old.feature', 'Feature: Old\nScenario: Old\nGiven I count\n');
  app.write(
    'tests/helpers/yadda-annotations.js',
    `import { setupApplicationTest } from 'ember-qunit';
    export const setupFeature = () => setupApplicationTest;`,
  );
  app.write(
    'tests/acceptance/steps/old-steps.js',
    `import Yadda from 'yadda';
    let count = 0;
    export default (assert) => Yadda.localisation.English.library()
      .given('I count', () => void count++)
      .then('the count is $number', (number) => assert.strictEqual(count, Number(number)));`,
  );
  const input = ['Then the count is 2', 'Given I count', 'Then the count is 2', ':undo', ''];
  const run = await app.pipe(input.join('\n'), 'tests/acceptance/old.feature:3');
  assertRun(run, 1, '✗ Then the count is 2', '✓ Then the count is 2', 'cannot be replayed');
});
