import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { stop, waitOn } from '../support/wait-on.mjs';

const feature = (title, step, tags = '') =>
  `Feature: ${title}\n${tags}\nScenario: S\nGiven ${step}\n`;

let app, server, browser, page;

const eventually = (read, expected) => waitOn(server, read, expected);

before(async () => {
  app = scratchApp('dev-server', {
    files: {
      'tests/yadda/steps.js': "export default { 'Given all is well'() {} };",
      'tests/acceptance/first.feature': feature('First', 'all is well'),
    },
  });
  server = app.start('vite', ['--port', '0', '--host', '127.0.0.1']);
  const address = () => /Local: +(\S+)/.exec(server.output)?.[1];
  await eventually(() => Boolean(address()), true);
  browser = await launchBrowser();
  page = await browser.newPage();
  await page.goto(`${address()}tests/index.html`, { timeout: 180_000 });
});

after(async () => {
  await browser?.close();
  await stop(server);
});

/** The page reloads by itself, so a reading may be cut short. */
function shown() {
  const read = (items) =>
    items
      .map((item) => `${item.querySelector('.module-name').textContent}: ${item.className}`)
      .filter((line) => line.startsWith('Feature: '))
      .sort();
  return page.$$eval('#qunit-tests > li', read).catch(() => undefined);
}

test('a feature runs', () => eventually(shown, ['Feature: First: pass']));

test('editing it takes effect', async () => {
  app.write('tests/acceptance/first.feature', feature('Edited', 'all is lost'));
  await eventually(shown, ['Feature: Edited: fail']);
});

test('a failure keeps its layout on the page', async () => {
  const message = await page.locator('.fail > .test-message').innerText();
  assert.match(message, /^Given all is lost\n {2}tests\/acceptance\/first\.feature:4\n/);
});

test('adding its own steps file takes effect', async () => {
  app.write(
    'tests/acceptance/steps/first-steps.js',
    "export default { 'Given all is lost'() {} };",
  );
  await eventually(shown, ['Feature: Edited: pass']);
});

test('adding a feature takes effect, and a syntax error leaves the server up', async () => {
  app.write('tests/acceptance/more/second.feature', feature('Second', 'all is well\n"""'));
  await eventually(shown, [
    'Feature: Edited: pass',
    'Feature: tests/acceptance/more/second.feature: fail',
  ]);
  app.write('tests/acceptance/more/second.feature', feature('Second', 'all is well', '@smoke'));
  await eventually(shown, ['Feature: Edited: pass', 'Feature: Second: pass']);
});

test("the toolbar's field filters by tag", async () => {
  const filterBy = async (tags) => {
    await page.getByLabel('Tags:').fill(tags);
    await page.getByLabel('Tags:').press('Enter');
  };
  await filterBy('@smoke');
  await eventually(shown, ['Feature: Second: pass']);
  await filterBy('');
  await eventually(shown, ['Feature: Edited: pass', 'Feature: Second: pass']);
});

test('deleting a feature takes effect', async () => {
  app.remove('tests/acceptance/first.feature');
  await eventually(shown, ['Feature: Second: pass']);
});
