import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { cliApp, ODD } from '../../../../product-tests/support/cli-app.mjs';
import { CHROMIUM_AND_FIREFOX } from '../../../../product-tests/support/firefox.mjs';
import { eventually, openWorkbench } from './support/workbench.js';

const app = cliApp('vscode-running');
let workbench, page;

before(async () => {
  workbench = await openWorkbench(app.root, { env: { TMPDIR: app.temp } });
  ({ page } = workbench);
  await workbench.command('Testing: Focus on Test Explorer View');
  await workbench.shows('.test-explorer .monaco-list-row', 'acceptance');
});
after(() => workbench.close());

/** What stands on each line of the editor, as `line text`. */
const onLines = (selector) =>
  page.evaluate((selector) => {
    const middle = (element) => {
      const { top, height } = element.getBoundingClientRect();
      return top + height / 2;
    };
    const numbers = [...document.querySelectorAll('.editor-instance .line-numbers')];
    return [...document.querySelectorAll(`.editor-instance ${selector}`)]
      .map((element) => [
        numbers.find((number) => Math.abs(middle(number) - middle(element)) < 8)?.innerText,
        /testing-(\w+)-(?:all-)?icon/.exec(element.className)?.[1] ?? element.innerText.trim(),
      ])
      .sort(([a], [b]) => a - b)
      .map((parts) => parts.join(' '));
  }, selector);

const assertGutter = (...marks) =>
  eventually(async () => assert.deepEqual(await onLines('.testing-run-glyph'), marks));
const assertMessages = (...messages) =>
  eventually(async () => assert.deepEqual(await onLines('.test-error-content-widget'), messages));
const idle = () => page.locator('.result-summary .codicon-loading').waitFor({ state: 'hidden' });
const row = (name) => page.locator(`.test-explorer .monaco-list-row[aria-label^="${name}"]`);

async function run(place, command = 'Test: Run Tests in Current File') {
  await idle();
  await workbench.open(place);
  await workbench.command(command);
}

test('a file runs, and each failure shows at its step', async () => {
  await run('failures.feature');
  await assertGutter('1 failed', '2 passed', '5 failed', '12 failed', '15 failed', '18 passed');
  await assertMessages('9 Blog != Something else', '13 Undefined step.', '16 Not yet');
});

test('one row of examples runs alone', async () => {
  await workbench.open('colours.feature');
  await assertGutter('2 run', '5 run', '10 run', '15 run', '16 run', '18 run');
  await run('colours.feature:16', 'Test: Run Test at Cursor');
  await assertGutter('2 passed', '5 run', '10 passed', '15 run', '16 passed', '18 run');
});

test('a folder runs from the Test Explorer', async () => {
  await idle();
  await row('acceptance').click();
  await row('green').hover();
  await row('green').getByRole('button', { name: 'Run Test' }).click();
  await assertGutter('2 passed', '5 passed', '10 passed', '15 passed', '16 passed', '18 passed');
  await idle();
  assert.match(await row('green').getAttribute('aria-label'), /\(Passed\)/);
  assert.match(await row('odd').getAttribute('aria-label'), /\(Not yet run\)/);
});

test("a hidden test is left out of its file's run", async () => {
  await workbench.open('failures.feature:5');
  await workbench.command('Test: Clear All Results');
  await page.locator('.testing-run-glyph').nth(2).click({ button: 'right' });
  await workbench.choose('Reveal in Test Explorer');
  await row('Wrong text').click({ button: 'right' });
  await workbench.choose('Hide Test');
  await run('failures.feature');
  await assertGutter('1 failed', '2 passed', '5 run', '12 failed', '15 failed', '18 passed');
});

test('a failure in one browser stands, though the other passes', async (t) => {
  const config = app.read('testem.cjs');
  t.after(() => app.write('testem.cjs', config));
  const both = { ...CHROMIUM_AND_FIREFOX, launch_in_ci: ['Firefox', 'Chromium'] };
  app.write('testem.cjs', config.replace("'{}'", JSON.stringify(JSON.stringify(both))));
  await run('browsers.feature');
  await assertMessages('6 Only here');
  await idle();
  await assertGutter('1 failed', '2 passed', '5 failed');
});

test('a failure outside the scenarios marks their feature, until it is mended', async () => {
  await run('after-hook.feature');
  await assertGutter('2 error', '3 passed');
  app.edit(`${ODD}/after-hook.feature`, (text) => text.replace('@brokenAfter', '# Mended'));
  await workbench.shows('.view-line', 'Mended');
  await run('after-hook.feature');
  await assertGutter('2 passed', '3 passed');
});

test('a broken build leaves nothing green, and says why', async (t) => {
  const steps = app.read('tests/yadda/steps.js');
  t.after(() => app.write('tests/yadda/steps.js', steps));
  app.write('tests/yadda/steps.js', `import './no-such-file';\n${steps}`);
  await run('after-hook.feature');
  await assertGutter('2 error', '3 error');
  await workbench.open('after-hook.feature:3');
  await workbench.command('Test: Peek Output');
  await workbench.shows('.test-output-peek', 'no-such-file');
});

test('a feature that cannot be read is an error', async () => {
  await run('unreadable.feature');
  await assertGutter('4 error');
});

test('cancelling leaves no process, and gives no verdict for what it cuts short', async () => {
  await run('endless.feature');
  await eventually(async () =>
    assert.ok((await onLines('.testing-run-glyph')).includes('2 passed')),
  );
  assert.equal(app.browsers().length, 1);
  await workbench.command('Test: Cancel Test Run');
  await app.assertNothingLeft();
  await idle();
  await assertGutter('1 passed', '2 passed', '6 skipped');
});

test('the list follows typing, and files that come and go', async () => {
  await workbench.open('endless.feature:8');
  await page.keyboard.insertText('Rule: R\nScenario: Typed\nGiven a step passes');
  await eventually(async () => assert.equal((await onLines('.testing-run-glyph')).length, 5));
  app.write('tests/acceptance/added/one.feature', 'Feature: One\n  Scenario: A\n    Given b');
  await row('added').waitFor();
  app.remove('tests/acceptance/added');
  await row('added').waitFor({ state: 'hidden' });
});
