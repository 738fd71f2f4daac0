// `--headed`.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { assertHas, assertRun, cliApp, listed, printed } from '../support/cli-app.mjs';
import { hideBrowser, testPage } from '../support/live-app.mjs';

const FEATURE = 'tests/acceptance/headed.feature';
const STOPPED = 'The page is left as it is.';
const scenario = (title, tags = '') =>
  `${tags}\nScenario: ${title}\nWhen I render:\n"""\n<p id="left">${title}</p>\n"""\nThen a step fails`;

let app;

before(async () => {
  app = cliApp('cli-headed', {
    [FEATURE]:
      `@setupRenderingTest @timeout=500\nFeature: F\n${scenario('Expected', '@fail')}\n${scenario('One')}\n${scenario('Two')}`.replaceAll(
        'Then a',
        'Given a',
      ),
  });
  await app.build();
});

test('the page stays at each failure until Enter or resumeTest()', async () => {
  const child = app.launch(['test', '--dist', 'dist', '--headed', FEATURE], hideBrowser(app));
  await printed(child, STOPPED);
  assertHas(child.output, 'Failed on purpose');
  assert.match(app.read('browser.args'), /^(?!.*headless).*--window-size/);
  const page = await testPage(app);
  // Longer than the steps' time limit.
  await sleep(1500);
  assert.equal(await page.textContent('#left'), 'One');

  const from = child.output.length;
  child.stdin.write('\n');
  await printed(child, STOPPED, from);
  assert.equal(await page.textContent('#left'), 'Two');
  const ended = app.ended(child);
  await page.evaluate('setTimeout(resumeTest, 100)');
  assertRun(await ended, 1, '3 scenarios (2 failed');
  assert.deepEqual(listed(child), ['! Expected', '✗ One', '✗ Two']);
});

test(
  'it is refused where there is no display',
  { skip: process.platform !== 'linux' },
  async () => {
    const run = await app.test(['--headed'], { DISPLAY: '', WAYLAND_DISPLAY: '' });
    assertRun(run, 2, '--headed needs a display');
  },
);
