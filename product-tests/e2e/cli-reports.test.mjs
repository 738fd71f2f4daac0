import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { after, before, describe, test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import { launchBrowser } from '../support/browser.mjs';
import { assertHas, assertRun, cliApp, GREEN, listed, ODD, RED } from '../support/cli-app.mjs';
import { CHROMIUM_AND_FIREFOX } from '../support/firefox.mjs';
import { htmlCases, junitCases, openReport } from '../support/read-reports.mjs';

const SUITE = [GREEN, RED, `${ODD}/after-hook.feature`, `${ODD}/unreadable.feature`];
const COUNTS = '18 scenarios (4 failed, 1 flaky, 1 failed as expected, 4 skipped, 8 passed)';
const FEATURE_TITLE = '<img src=x onerror="window.hacked=true"> & *bold* | [link](x)';
const SCENARIO_TITLE = '</script><script>window.hacked=true</script> ]]> ]]> `tick`';

const cliRequire = createRequire(new URL('../../packages/cli/package.json', import.meta.url));
const schema = cliRequire('./node_modules/@cucumber/messages/messages.schema.json');
const isValid = new Ajv({ strict: false }).compile(schema);
const formats = (folder) =>
  ['message', 'html', 'junit', 'markdown', 'usage'].flatMap((name) => [
    '--format',
    `${name}:${folder}/report.${name}`,
  ]);

let app, serial, browser;

function envelopesIn(path) {
  const envelopes = app.read(path).trimEnd().split('\n').map(JSON.parse);
  for (const envelope of envelopes)
    assert.ok(isValid(envelope), JSON.stringify([isValid.errors, envelope]).slice(0, 999));
  return envelopes;
}

// The report heads the rows of an outline otherwise, so they are not counted.
const open = (path, scenarioCount = 15) => openReport(browser, app, path, scenarioCount);

before(async () => {
  app = cliApp('cli-reports');
  await app.build();
  serial = await app.test([...SUITE, ...formats('serial')]);
  assertRun(serial, 1, COUNTS, '2 other failures');
  browser = await launchBrowser();
});

after(() => browser?.close());

test('message: valid, with retries and attachments', () => {
  const envelopes = envelopesIn('serial/report.message');
  const all = (kind) => envelopes.flatMap((envelope) => envelope[kind] ?? []);
  assert.equal(all('pickle').length, 18);
  assert.equal(all('testCaseFinished').filter(({ willBeRetried }) => willBeRetried).length, 1);
  assert.equal(all('parseError').length, 1);
  assert.equal(envelopes.at(-1).testRunFinished.success, false);
  assert.ok(all('attachment').some(({ body }) => body === 'A note'));
  const bytes = all('attachment').find(({ mediaType }) => mediaType === 'application/octet-stream');
  assert.ok(Buffer.from(bytes.body, 'base64').equals(Buffer.alloc(2 ** 21, 255)));
});

test('html: shows the page as it was, and runs none of the text', async () => {
  const page = await open('serial/report.html');
  await page.getByRole('heading', { name: SCENARIO_TITLE }).waitFor();
  await page.locator('iframe').nth(1).waitFor();
  const text = await page.locator('body').innerText();
  assertHas(text, FEATURE_TITLE, '<b>]]> and ]]></b> ``` $&', 'Expected: "Something else"');
  assertHas(text, 'To define it, add this to your step definitions', 'Attempt 1 failed');
  assert.equal(await page.locator('iframe[sandbox=""]').count(), 2);
  const [login, markup] = [0, 1].map((at) => page.frameLocator(`iframe >> nth=${at}`));
  assert.equal(await login.locator('[data-test-name-field]').inputValue(), 'Ada');
  // It would remove itself, if its handler ran.
  assert.equal(await markup.locator('details').innerText(), 'Still here');
  assert.equal(await page.evaluate(() => window.hacked), undefined);
  const requests = (await page.requests()).map((request) => request.url());
  assert.deepEqual(requests, [page.url()]);
});

test('junit: well-formed, with true counts', async () => {
  const page = await browser.newPage();
  const suite = await page.evaluate((xml) => {
    const { documentElement: root } = new DOMParser().parseFromString(xml, 'text/xml');
    return {
      error: root.querySelector('parsererror')?.textContent,
      counts: ['tests', 'failures', 'skipped'].map((name) => root.getAttribute(name)),
      elements: ['testcase', 'failure', 'skipped'].map(
        (name) => `${root.querySelectorAll(name).length}`,
      ),
      last: [...root.lastElementChild.attributes].map(({ value }) => value),
      text: root.textContent,
    };
  }, app.read('serial/report.junit'));
  assert.equal(suite.error, undefined);
  assert.deepEqual(suite.counts, ['20', '6', '5']);
  assert.deepEqual(suite.elements, suite.counts);
  assert.deepEqual(suite.last.slice(0, 2), [FEATURE_TITLE, SCENARIO_TITLE]);
  assertHas(suite.text, '<b>]]> and ]]></b>', 'The after hook broke');
});

test('junit: well-formed whatever a message holds', async () => {
  await app.test([`${ODD}/noisy.feature`, '--format=junit:noisy.xml']);
  const [, failed] = await junitCases(browser, app.read('noisy.xml'));
  assertHas(failed.text, ']]\uFFFD> ]]\uFFFD> ]]\uFFFD>');
});

test('every report tells browsers apart', async () => {
  const TESTEM = JSON.stringify(CHROMIUM_AND_FIREFOX);
  const run = await app.test([`${ODD}/browsers.feature`, ...formats('two')], { TESTEM });
  assertRun(run, 1, '4 scenarios (1 failed, 3 passed)', '(in Firefox)');
  const page = await open('two/report.html', 4);
  const html = await htmlCases(page);
  assert.deepEqual(
    html.map(({ status }) => status),
    ['PASSED', 'PASSED', 'PASSED', 'FAILED'],
  );
  await page.getByText('Browsers (in Firefox)').first().waitFor();
  const junit = await junitCases(browser, app.read('two/report.junit'));
  assert.deepEqual(
    junit.map(({ group, status }) => `${group} ${status}`),
    [
      'Browsers (in Chromium) passed',
      'Browsers (in Chromium) passed',
      'Browsers (in Firefox) passed',
      'Browsers (in Firefox) failure',
    ],
  );
  assertHas(app.read('two/report.markdown'), '### Not in Firefox (in Firefox)\n\n**failed**');
});

test('markdown: counts, links, and markup as text', () => {
  const markdown = app.read('serial/report.markdown');
  assertHas(
    markdown,
    `**Failed:** ${COUNTS}`,
    `## Known bugs\n\n- [Control: Known bug](../${GREEN}/control.feature#L7), [@bug=https://example.com/bugs/12](https://example.com/bugs/12)`,
    `## Manual scenarios\n\n- [Control: By hand](../${GREEN}/control.feature#L3)`,
    '## Feature: &lt;img src=x onerror="window.hacked=true"&gt; &amp; \\*bold\\* \\| \\[link\\](x)',
    '````gherkin\nWhen I visit URL "/"',
  );
  assert.doesNotMatch(markdown.replace(/^(`{3,})\w+\n[^]*?^\1$/gm, ''), /</);
});

test('usage: uses, nested ones too, and the unused', () => {
  const [used, slowest, unused] = app.read('serial/report.usage').split('\n\n');
  assert.match(used, /^ +8 .* Given a step passes$/m);
  assert.match(used, /^ +1 .* Given a nested step passes$/m);
  assert.equal(slowest.split('\n').length, 11);
  assertHas(unused, '  Given nobody uses this step\n', 'definitions of @ember-yadda/steps)');
  assert.doesNotMatch(unused, /nested/);
});

test('parallel browsers give the results of one', async () => {
  const run = await app.test([...SUITE, '--parallel', '2']);
  assertRun(run, 1, 'in Chromium 1, Chromium 2', COUNTS, '2 other failures');
  assert.deepEqual(listed(run).sort(), listed(serial).sort());
});

describe('shards', () => {
  const FILES = ['1.ndjson', '2.ndjson', '3.ndjson'];
  const shards = [];

  before(async () => {
    for (const [at, file] of FILES.entries())
      shards.push(await app.test([...SUITE, `--shard=${at + 1}/3`, `--format=message:${file}`]));
  });

  test('together run each scenario once', () => {
    assert.deepEqual(shards.flatMap(listed).sort(), listed(serial).sort());
  });

  test('merge into the reports of one run', async () => {
    const run = await app.cli(['report', ...FILES, ...formats('merged')]);
    assertRun(run, 1, COUNTS, '2 other failures');
    assert.equal(envelopesIn('merged/report.message').filter(({ pickle }) => pickle).length, 18);
    assert.equal(app.read('merged/report.markdown'), app.read('serial/report.markdown'));
    const page = await open('merged/report.html');
    await page.getByRole('heading', { name: SCENARIO_TITLE }).waitFor();
  });
});
