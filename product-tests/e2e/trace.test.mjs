import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { launchBrowser } from '../support/browser.mjs';
import { assertHas, assertRun, listed } from '../support/cli-app.mjs';
import { CHROMIUM_AND_FIREFOX } from '../support/firefox.mjs';
import { casesIn } from '../support/read-reports.mjs';
import { dataIn, openTrace, traceApp } from '../support/trace-app.mjs';

const COUNTS = '15 scenarios (9 failed, 1 flaky, 5 passed)';
const SECRETS = ['hunter2', 'hunter3', 'never-typed', 't0ken-value'];
/** The page is not scaled in a window of this size. */
const LARGE = { width: 2200, height: 1600 };

let app, browser, bare, traced;

const open = (path = 'failed.html', viewport) => openTrace(browser, app, path, viewport);
const failureOf = (title) =>
  bare.output.split(/^\d+\) /m).find((text) => text.includes(`: ${title}\n`));
const filesIn = (path) => dataIn(app.read(path)).filter(({ name }) => name.includes('/'));

/** The text of the innermost element under each mark that can be seen. */
const markedTexts = (page) =>
  page.locator('.mark').evaluateAll((marks) => {
    const frame = document.querySelector('.window > iframe');
    const { width, height } = frame.getBoundingClientRect();
    const isAround = (one, mark) => {
      const box = one.getBoundingClientRect();
      const [top, left] = [mark.style.top, mark.style.left].map(parseFloat);
      const isSeen = top >= 0 && box.bottom <= frame.clientHeight && width * height > 0;
      return (
        isSeen &&
        Math.abs(box.top - top) +
          Math.abs(box.left - left) +
          Math.abs(box.width - mark.offsetWidth) <
          2
      );
    };
    const all = [...frame.contentDocument.querySelectorAll('body *')];
    return marks.map((mark) =>
      all.findLast((one) => isAround(one, mark))?.innerText.replace(/\s+/g, ' '),
    );
  });

before(async () => {
  app = await traceApp('trace');
  bare = await app.test([]);
  traced = await app.test(['--format', 'trace:failed.html']);
  assertRun(
    await app.test(['--trace=all', '--format=trace:all.html', '--format=message:all.ndjson']),
    1,
    COUNTS,
  );
  browser = await launchBrowser();
});

after(() => browser?.close());

describe('a failure in the terminal', () => {
  test('names the URL and the calls with their statuses', () => {
    assertRun(bare, 1, COUNTS);
    assert.match(
      failureOf('Ordering from a search'),
      /URL: +\/teas\n +Last calls: GET \/api\/teas → 200\n +POST \/api\/teas\/2\/orders → 404\n\n/,
    );
  });

  test('keeps a failed call that later ones would push out, also without realistic', () => {
    assert.match(
      failureOf('A failed call among many'),
      /Last calls: POST \/api\/teas\/2\/orders → 404\n( +GET \/api\/me\?round=[2-6] → 200\n){5} +and 3 earlier calls/,
    );
  });

  test('names a redirect that led to the page, and no other', () => {
    assert.match(
      failureOf('A redirect from a URL'),
      /URL: +\/login\n +Redirect: \/admin → \/login\n/,
    );
    assert.match(failureOf('A redirect from a link'), /Redirect: +the route "admin" → \/login\n/);
    assert.doesNotMatch(failureOf('A redirect that is past'), /Redirect:|Not reached:/);
  });

  test('names a transition that has failed', () => {
    assert.match(
      failureOf('A model that fails'),
      /Not reached: \/teas\/7\n[^]*GET \/api\/teas\/7 → 404/,
    );
  });

  test('reads as the guide to debugging shows', () => {
    const guide = readFileSync(new URL('../../docs/guides/debugging.md', import.meta.url), 'utf8');
    const [, shown] = /```text\n([^]*?)```/.exec(guide);
    assertHas(failureOf('Ordering from a search'), ...shown.split(/\n|…/));
  });

  test('masks a token in a URL', () => {
    assertHas(failureOf('Signing in'), 'GET /api/me?access_token=***** → 200');
  });
});

test('recording changes no verdict', () => {
  assertRun(traced, 1, COUNTS, 'Wrote failed.html');
  assert.deepEqual(listed(traced), listed(bare));
});

test('the mouse chooses a scenario, a step and a side', async () => {
  const { page, frame, choose, chosen, section, shown, errors } = await open();
  await choose('Ordering from a search');
  assert.match(await chosen('Steps').innerText(), /Then I should see "Gyokuro is on its way"/);
  assertHas(await section('Failure').innerText(), 'tests/acceptance/ordering.feature:8');
  assertHas(
    await section('Failed calls of earlier steps').innerText(),
    '404 POST /api/teas/2/orders',
  );
  assert.match(await section('Waited for').innerText(), /Expected the page to show .* \d+ ms/);

  await choose('Ordering from a search', 'I click "Order"');
  assert.match(await chosen('Steps').innerText(), /404/);
  await section('Calls').getByText('POST /api/teas/2/orders').click();
  assertHas(await section('Calls').innerText(), '"tea": 2', '"error": "There is no such tea"');
  assertHas(await section('Log').innerText(), 'warn: The order has failed: { id: 2 }');
  assert.deepEqual(await markedTexts(page), ['Order']);

  await choose('Ordering from a search', 'I fill in');
  const state = async () => [
    await frame.getByLabel('Search').inputValue(),
    await frame.getByRole('row').count(),
  ];
  assert.deepEqual(await state(), ['G', 2]);
  await page.getByRole('button', { name: 'Before' }).click();
  await shown();
  assert.deepEqual(await state(), ['', 66]);

  await choose('Ordering from a search', 'I should see 2 rows');
  assertHas(await page.locator('.page').innerText(), 'This step did not run');
  assert.deepEqual(errors, []);
});

test('the keyboard does all of that', async () => {
  const { page, frame, options, chosen, shown } = await open();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await page.locator('#Steps:not([aria-busy])').waitFor();
    await shown();
  };
  await press('Shift+Tab', 'ArrowDown');
  assert.match(await chosen('Scenarios').innerText(), /Ordering from a search/);
  await press('Tab', 'Home', 'ArrowDown');
  assert.match(await chosen('Steps').innerText(), /I fill in "Search"/);
  await press('ArrowLeft');
  assert.equal(await frame.getByLabel('Search').inputValue(), '');
  await press('ArrowRight');
  assert.equal(await frame.getByLabel('Search').inputValue(), 'G');
  await press('End', 'ArrowUp');
  assert.match(await chosen('Steps').innerText(), /is on its way/);

  await press('Shift+Tab', 'Shift+Tab');
  await page.keyboard.type('redirect LINK');
  assert.equal(await options('Scenarios').count(), 1);
  await press('Tab', 'ArrowDown');
  assert.match(await chosen('Scenarios').innerText(), /A redirect from a link/);
  assert.equal(await page.locator('.address').innerText(), 'the route "admin" → /login');
});

test('a modal dialog in a page leaves the keys to the lists', async () => {
  const { page, choose, chosen } = await open('all.html');
  await choose('A modal dialog', 'Sure?');
  await page.keyboard.press('ArrowUp');
  assert.match(await chosen('Steps').innerText(), /I click "Open"/);
});

test('the element is marked and in view, however far down it is', async () => {
  const { page, choose } = await open();
  for (const [scenario, step, text] of [
    ['A price far down', '99 €', 'Blend 60 6 € Order'],
    ['A price far down', 'Blend 40', 'Blend 40'],
    ['A failed call among many', 'Ordered', 'Blend 60 6 € Order'],
  ]) {
    await choose(scenario, step);
    assert.deepEqual(await markedTexts(page), [text]);
  }
});

test('it keeps the pages of failed and flaky scenarios, and the others with --trace all', async () => {
  const failed = await open();
  const attempts = await failed
    .options('Scenarios')
    .filter({ hasText: 'Unsteady' })
    .allInnerTexts();
  assert.match(attempts.join(), /attempt 1 failed[^]*flaky: passed on attempt 2/);
  for (const scenario of ['attempt 1 failed', 'flaky: passed']) {
    await failed.choose(scenario);
    assert.equal(await failed.frame.getByRole('row').count(), 66);
  }
  await failed.choose('Ordering a classic', 'on its way');
  assertHas(await failed.page.locator('.page').innerText(), 'kept only with --trace all');

  const all = await open('all.html');
  await all.choose('Ordering a classic', 'on its way');
  assert.deepEqual(await markedTexts(all.page), ['Sencha is on its way']);
});

/** How many pixels differ plainly between two pictures in base64. */
const countDifferences = (page, pictures) =>
  page.evaluate(async (both) => {
    const [first, second] = await Promise.all(
      both.map(async (data) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data;
      }),
    );
    if (first.length !== second.length) return Infinity;
    let count = 0;
    for (let at = 0; at < first.length; at += 4)
      count += [0, 1, 2].some(
        (channel) => Math.abs(first[at + channel] - second[at + channel]) > 100,
      );
    return count;
  }, pictures);

for (const [scenario, step] of [
  ['All sorts', 'In a frame'],
  ['A modal dialog', 'Sure?'],
])
  test(`a page looks as its screenshot does: ${scenario}`, async () => {
    const { page, choose, errors } = await open('all.html', LARGE);
    await choose(scenario, step);
    const { attempts } = casesIn(app.read('all.ndjson')).find(
      ({ pickle }) => pickle.name === scenario,
    );
    const live = attempts[0].attachments.findLast(({ fileName }) => fileName === 'screenshot.png');
    const rebuilt = await page
      .locator('.window > iframe')
      .screenshot({ style: '.mark { display: none }' });
    app.write(`${scenario}.png`, rebuilt);
    app.write(`${scenario} live.png`, Buffer.from(live.body, 'base64'));
    const differences = await countDifferences(page, [live.body, rebuilt.toString('base64')]);
    assert.ok(differences < 100, `${differences} pixels differ. Both pictures are in ${app.root}.`);
    assert.equal(await page.locator('main .notes').innerText(), '');
    assert.deepEqual(errors, []);
  });

test('each style sheet and picture is stored once, and only if a page has used it', () => {
  const texts = filesIn('all.html').map(({ text }) => text);
  const holding = (part) => texts.filter((text) => text.includes(part)).length;
  // The leaf is both an image and a background.
  assert.deepEqual(['#86efac', '.patterned', 'Never shown'].map(holding), [1, 1, 0]);
  const pages = dataIn(app.read('all.html')).filter(({ name }) => !name.includes('/'));
  assert.ok(pages.every(({ text }) => !text.includes('.patterned')));
});

test('a huge page and a long log are cut, and it says so', async () => {
  const { page, choose, section } = await open('all.html');
  await choose('Beyond the limits', 'logs 201');
  const log = await section('Log').innerText();
  assertHas(log, 'Line 200 tea', 'The later lines are left out.');
  assert.doesNotMatch(log, /Line 201|End/);
  await choose('Beyond the limits', 'gains');
  assertHas(await page.locator('.page').innerText(), 'it has more than 50,000 elements');
});

test("nothing of the app's runs, loads or leaves the trace", async () => {
  const { page, frame, choose, chosen, section, errors, requests } = await open(
    'failed.html',
    LARGE,
  );
  await choose('top.hacked', 'I click "Attack"');
  assertHas(
    await chosen('Scenarios').innerText(),
    '</script><script>top.hacked=true</script><!--',
    '<img src=x',
  );
  assertHas(await section('Log').innerText(), '<img src=x onerror=');
  const [address, pageCount] = [page.url(), page.context().pages().length];
  for (const name of ['Script link', 'Top link', 'Plain link', 'Send', 'Details'])
    await frame.getByText(name, { exact: true }).click();
  await frame.frameLocator('iframe[title=Inner]').getByText('Inner').click();
  await frame.getByLabel('Eager').focus();
  assertHas(await frame.locator('main').innerText(), '</script><script>top.location');
  await choose('top.hacked', 'should say');
  assertHas(await section('Failure').innerText(), "<img src=x onerror='top.hacked=true'></script>");
  assert.equal(await page.evaluate(() => window.hacked), undefined);
  assert.deepEqual([page.url(), page.context().pages().length], [address, pageCount]);
  assert.deepEqual([errors, requests], [[], [address]]);
});

test('passwords and tokens are nowhere in it', async () => {
  for (const path of ['failed.html', 'all.html'])
    for (const { name, text } of dataIn(app.read(path)))
      for (const secret of SECRETS) assert.ok(!text.includes(secret), `${secret} is in ${name}`);
  assert.doesNotMatch(app.read('all.ndjson'), /t0ken-value/);

  const { page, frame, choose, options, section } = await open();
  await choose('Signing in', 'I click "Sign in"');
  assertHas(
    (await options('Steps').allInnerTexts()).join(),
    '"Name" with "Ann"',
    '"Code word" with "*****"',
  );
  assertHas(await frame.locator('main').innerText(), 'Welcome, Ann. Remember *****');
  for (const call of await page.locator('.call summary').all()) await call.click();
  assert.match(
    await section('Calls').innerText(),
    /"name": "Ann",\s+"password": "\*+"[^]*Authorization: \*+/i,
  );
});

test('saved shards give the same trace, with each file once', async () => {
  for (const shard of [1, 2])
    await app.test([`--shard=${shard}/2`, `--format=message:${shard}.ndjson`]);
  assertRun(
    await app.cli(['report', '1.ndjson', '2.ndjson', '--format=trace:merged.html']),
    1,
    COUNTS,
  );
  const names = (path) =>
    filesIn(path)
      .map(({ name }) => name)
      .sort();
  assert.deepEqual(names('merged.html'), names('failed.html'));
  const { page, choose, options } = await open('merged.html');
  assert.equal(await options('Scenarios').count(), 16);
  for (const scenario of ['A price far down', 'A failed call among many']) {
    await choose(scenario);
    assert.deepEqual(await markedTexts(page), ['Blend 60 6 € Order']);
  }
});

test('a run that was saved without a recording shows the page that its failure has attached', async () => {
  await app.test(['--name=far down', '--trace=off', '--format=message:off.ndjson']);
  assert.doesNotMatch(app.read('off.ndjson'), /ember-yadda\.trace/);
  assertRun(await app.cli(['report', 'off.ndjson', '--format=trace:off.html']), 1);
  const { page, choose } = await open('off.html');
  assertHas(await page.frameLocator('.attached').locator('body').innerText(), 'Blend 60');
  await choose('far down', 'I visit');
  assertHas(await page.locator('.page').innerText(), 'No pages were recorded');
});

test('Firefox records too', async () => {
  const run = await app.test(['--name=far down', '--format=trace:both.html'], {
    TESTEM: JSON.stringify(CHROMIUM_AND_FIREFOX),
  });
  assertRun(run, 1, '2 scenarios (2 failed)');
  const { page, choose } = await open('both.html');
  await choose('in Firefox');
  assert.deepEqual(await markedTexts(page), ['Blend 60 6 € Order']);
});

test('--trace refuses what it cannot do', async () => {
  assertRun(await app.test(['--trace=all']), 2, '--trace all needs a report', '--format trace:');
  assertRun(
    await app.test(['--trace=some', '--format=trace:x']),
    2,
    'takes failed, all or off, not "some"',
  );
});
