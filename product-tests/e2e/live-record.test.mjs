// `:record`, with Playwright in the place of a person at the browser.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { assertHas, assertRun, printed } from '../support/cli-app.mjs';
import { filesIn } from '../support/doc-examples.mjs';
import { liveApp, testPage } from '../support/live-app.mjs';

const SHOP = 'tests/acceptance/tea-shop.feature';
const ALT = { modifiers: ['Alt'] };

let app;
before(async () => {
  const mistyped = filesIn('README.md')[SHOP].replace('tea would you like?', 'tea?');
  app = await liveApp('live-record', { [SHOP]: mistyped });
});

async function recording(t, ...steps) {
  const talk = app.talk(t, ['--headed'], app.headed);
  for (const entry of [...steps, ':record']) assert.equal((await talk.say(entry)).status, 'passed');
  const page = await testPage(app);
  const type = async (label, text) => {
    await page.getByLabel(label).click();
    await page.keyboard.type(text);
  };
  /** Saves the recording, which has to pass its replay, and gives its steps. */
  const save = async (name) => {
    const { status, message } = await talk.say(`:save tests/acceptance/${name}.feature`);
    const text = app.read(`tests/acceptance/${name}.feature`);
    assert.equal(status, 'passed', `${message}\n${text}`);
    return text
      .split('\n')
      .slice(3, -1)
      .map((line) => line.slice(4));
  };
  return { ...talk, page, type, save };
}

test('a recording reads as a person would write it, and passes check and a run', async (t) => {
  const { page, type, save, end } = await recording(t, 'When I visit "/desk"');
  await type('Email', 'ann@example.com');
  await type('Password', 'open "sesame"');
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.getByText('Welcome').click(ALT);
  await page.getByLabel('Size').focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.getByText('Gift wrap').click();
  await page.getByRole('button', { name: 'Order' }).click();
  await page.locator('#message').click(ALT);
  await page.getByRole('link', { name: 'Edit' }).nth(1).click();
  await page.locator('#message').click(ALT);

  assert.deepEqual(await save('ordering'), [
    'Given variable password is "open \\"sesame\\""',
    'When I visit "/desk"',
    'And I fill in "Email" with "ann@example.com"',
    'And I fill in "Password" with "${password}"',
    'And I click "Log in"',
    'Then I should see "Welcome, ann@example.com"',
    'When I select "Large" from "Size"',
    'And I check "Gift wrap"',
    'And I click "Order"',
    'Then I should see "Ordered: Large, wrapped"',
    'When I click "Edit" in the "Assam" row',
    'Then I should see "Editing Assam"',
  ]);
  const { status, output } = await end();
  assert.equal(status, 0, output);
  assert.doesNotMatch(output, /sesame/);
  assertRun(await app.cli(['check', '--strict', 'tests/acceptance/ordering.feature']), 0);
  assertRun(
    await app.cli(['test', 'tests/acceptance/ordering.feature']),
    0,
    '12 steps (12 passed)',
  );

  app.edit('app/templates/desk.gjs', (code) => code.replace('Editing ${tea}', 'Editing'));
  assertRun(await app.cli(['test', 'tests/acceptance/ordering.feature']), 1, '1 failed, 11 passed');
});

test('keys, double clicks and checks of controls each become one step', async (t) => {
  const { page, type, say, save } = await recording(t, 'When I visit "/desk"');
  const add = page.getByRole('button', { name: 'Add' });
  await add.dblclick();
  await page.keyboard.press('Enter');
  await add.click(ALT);
  await page.getByText('Count:').click(ALT);
  // Its input is real too, and must not be recorded again.
  await say('When I fill in "Email" with "ann"');
  await type('Password', 'open "sesame"');
  await page.keyboard.press('Enter');
  await page.getByText('Count:').click();
  assertHas((await say(':steps')).remarks.join(), 'A click that changes nothing is not recorded');
  await type('Notes', 'Two\nlines');
  await page.getByLabel('Gift wrap').click(ALT);
  await page.getByLabel('Size').click(ALT);
  await page.getByLabel('Notes').press('Control+a');
  await page.keyboard.press('Backspace');
  await say(':record');
  await add.click();

  assert.deepEqual(await save('keys'), [
    'Given variable password is "open \\"sesame\\""',
    'When I visit "/desk"',
    'And I double click "Add"',
    'And I click "Add"',
    'Then I should see the "Add" button',
    'And I should see "Count: 3"',
    'When I fill in "Email" with "ann"',
    'And I fill in "Password" with "${password}"',
    'And I press the "Enter" key in "Password"',
    ...['And I fill in "Notes" with:', '  """', '  Two', '  lines', '  """'],
    'Then "Gift wrap" should NOT be checked',
    'And "Size" should have text "Small"',
    'When I clear "Notes"',
  ]);
});

test("what a page's text contains stays text in the step", async (t) => {
  const { page, type, save, end } = await recording(t, 'When I visit "/desk"');
  await type('Password', 'secret');
  for (const heading of await page.locator('main h3').all()) await heading.click(ALT);
  await type('Email', '${password} <a> \\');
  await page.getByLabel('Email').click(ALT);
  const steps = await save('odd');
  assertHas(
    steps.join('\n'),
    'Then I should see "Say \\"hi\\" \\\\ <b> | # @x"',
    'variable text is "Costs \\u0024{password}"',
    'variable text2 is "Red \\u001b[31m text"',
    'Then "Email" should have value "${text3}"',
  );
  assert.ok(!(await end()).output.includes('\x1b'));
  assertRun(await app.cli(['check', '--strict', 'tests/acceptance/odd.feature']), 0);
});

test('a recording in an empty app begins at its home page', async (t) => {
  const { page, type, save } = await recording(t);
  await page.getByRole('link', { name: 'Sign in' }).click();
  await type('Name', 'Ann');
  await page.getByRole('button', { name: 'Sign in' }).click();
  assert.deepEqual(await save('home'), [
    'When I visit "/"',
    'And I click "Sign in"',
    'And I fill in "Name" with "Ann"',
    'And I click the "Sign in" button',
  ]);
});

/** Types what the page's `console` example types, and waits for each line that it shows. */
async function followExample(t, path, whileRecording) {
  const text = readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  const [, args, lines] = /```console\n\$ npx ember-yadda (.*)\n([^]*?)\n```/.exec(text);
  const child = app.launch([...args.split(' '), '--dist', 'dist'], app.headed);
  const ended = app.ended(child);
  t.after(() => (child.kill(), ended));
  for (const line of lines.split('\n').filter((one) => one.trim() !== '…')) {
    if (line.startsWith('> ')) child.stdin.write(`${line.slice(2)}\n`);
    else await printed(child, line.replace(/\d+ ms$/, ''));
    if (line !== '> :record') continue;
    await printed(child, 'Recording.');
    await whileRecording(await testPage(app));
  }
}

test("the README's example goes as it shows", { timeout: 120_000 }, (t) =>
  followExample(t, 'README.md', async (page) => {
    await page.getByPlaceholder('Which tea').or(page.getByLabel('Which tea')).click();
    await page.keyboard.type('Japan');
    await page.getByText('Assam').waitFor({ state: 'detached' });
    await page.getByText('Sencha', { exact: true }).click(ALT);
  }),
);

test("the debugging guide's example goes as it shows", { timeout: 120_000 }, (t) =>
  followExample(t, 'docs/guides/debugging.md'),
);
