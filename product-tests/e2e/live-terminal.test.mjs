// The prompt in a real terminal.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { assertHas, CLI } from '../support/cli-app.mjs';
import { DESK, liveApp, testPage } from '../support/live-app.mjs';
import { inTerminal } from '../support/terminal.mjs';

const OFFER = 'Save 1 new step? Name a feature file, or press Enter:';

let app;
before(async () => (app = await liveApp('live-terminal')));

const run = (t, ...args) =>
  inTerminal(t, [process.execPath, CLI, ...args], { cwd: app.root, env: { TMPDIR: app.temp } });
const start = (t, ...args) => run(t, ...args, '--dist', 'dist');

test('Tab completes phrases and labels, and a failed step can be edited and tried again', async (t) => {
  const held = app.read(DESK);
  t.after(() => app.write(DESK, held));
  const terminal = start(t, 'try', DESK);
  await terminal.endsWith('\n>');
  const completes = async (typed, line) => {
    terminal.type(typed);
    await terminal.endsWith(typed.trimEnd());
    terminal.press('Tab');
    await terminal.endsWith(`\n> ${line}`);
  };
  await completes('Wh', 'When');
  await completes('I cli', 'When I click');
  await completes('the "Ed', 'When I click the "Edit" link in the "');
  await completes('As', 'When I click the "Edit" link in the "Assam" row');
  terminal.press('Enter');
  await terminal.shows('✓ When I click the "Edit" link in the "Assam" row');
  await terminal.endsWith('\n>');
  await completes('Then the shif', 'Then the shift should be "');
  terminal.press('C-u');

  await terminal.enter('Then I should see "Editing Assan"', '✗ Then I should see');
  await terminal.endsWith('\n>');
  terminal.press('Up', 'BSpace', 'BSpace', 'm', '"', 'Enter');
  await terminal.shows('✓ Then I should see "Editing Assam"');

  await terminal.enter(`:save ${DESK} Editing`, 'and it passes');
  assert.equal(
    app.read(DESK),
    `${held}
  Scenario: Editing
    When I click the "Edit" link in the "Assam" row
    Then I should see "Editing Assam"
`,
  );
  await terminal.endsWith('\n>');
  terminal.press('C-d');
  await terminal.shows('Exit status 0.');
  assert.doesNotMatch(terminal.screen(), /new step|Not saved/);
  await app.assertNothingLeft();
});

const RELOAD = 'void setTimeout(() => location.reload())';
const ENDINGS = {
  'Ctrl-C': [130, (terminal) => terminal.press('C-c')],
  'Ctrl-C in mid-step': [
    130,
    async (terminal) => {
      terminal.press('Given a step never ends', 'Enter');
      await (await testPage(app)).waitForFunction('globalThis.isStuck');
      terminal.press('C-c');
    },
  ],
  'a closed window': [0, async () => (await testPage(app)).close()],
  'a killed browser': [0, () => process.kill(app.browsers()[0], 'SIGKILL')],
  'a reloaded page': [0, async () => (await testPage(app)).evaluate(RELOAD)],
};

for (const [at, [name, [status, end]]] of Object.entries(ENDINGS).entries())
  test(`${name} offers to save, and leaves no process`, async (t) => {
    const file = `tests/acceptance/ending-${at}.feature`;
    const terminal = start(t, 'try', DESK);
    await terminal.enter('When I click "Add"', '✓ When I click');
    await end(terminal);
    await terminal.endsWith(OFFER);
    terminal.press('notes.txt', 'Enter');
    await terminal.shows('Name a feature file, as in');
    terminal.press(file, 'Enter');
    await terminal.shows(`Exit status ${status}.`);
    assertHas(app.read(file), '"/desk"\n    When I click "Add"\n');
    await app.assertNothingLeft();
  });

test('Then pause gives the prompt without --headed, and steps that are not saved are listed', async (t) => {
  const terminal = start(t, 'test', `${DESK}:17`);
  await terminal.enter('Then I should see "Count: 1"', '✓ Then I should see');
  await terminal.enter('', OFFER);
  terminal.press('Enter');
  await terminal.shows('Exit status 0.');
  assertHas(
    terminal.screen(),
    'Not saved:',
    '  Then I should see "Count: 1"',
    '1 scenario (1 passed)',
  );
});

test('under --watch, single keys work again after the prompt, and a save ends it', async (t) => {
  const terminal = run(t, 'test', '--watch', `${DESK}:17`);
  // It has an a, an f and a q, which would otherwise be keys.
  await terminal.enter('Then I should see "a fq"', '✗ Then I should see');
  await terminal.enter('', 'Watching for changes');
  terminal.press('a');
  await terminal.enter('Then I should see "Count: 1"', '✓ Then I should see');
  app.edit(DESK, (text) => text.replace('    Then pause\n', ''));
  await terminal.shows('Not saved:');
  await terminal.endsWith('q quits.');
  terminal.press('q');
  await terminal.shows('Exit status 0.');
  await app.assertNothingLeft();
});
