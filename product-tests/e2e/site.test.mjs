// The manual's site, built and served as on GitHub Pages.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, globSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { createMarkdownRenderer } from 'vitepress';
import config from '../../docs/.vitepress/config.js';
import { ROOT } from '../../docs/.vitepress/pages.js';
import { appFolder } from '../support/app-folder.mjs';
import { launchBrowser } from '../support/browser.mjs';
import { assertHas, assertRun } from '../support/cli-app.mjs';
import { readPage } from '../support/doc-examples.mjs';

const BASE = '/tea-tests/';
const OUT = join(ROOT, 'tmp/site');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const manual = globSync('docs/**/*.md', { cwd: ROOT });

const server = createServer(({ url }, response) => {
  const path = new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
  const file = join(OUT, path.slice(BASE.length));
  if (!path.startsWith(BASE) || !existsSync(file)) return response.writeHead(404).end();
  response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream');
  response.end(readFileSync(file));
});
let browser;

before(async () => {
  const workspace = appFolder(ROOT, [join(ROOT, 'node_modules/.bin')]);
  const env = { SITE_BASE: '/tea-tests', GITHUB_REPOSITORY: 'example/tea-tests' };
  assertRun(await workspace.run('vitepress', ['build', 'docs', '--outDir', OUT], env), 0);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  server.close();
});

async function open(t, path, viewport) {
  const page = await browser.newPage({ viewport });
  t.after(() => page.close());
  await page.goto(`http://127.0.0.1:${server.address().port}${BASE}${path}`, {
    waitUntil: 'networkidle',
  });
  return page;
}

async function render(markdown) {
  const md = await createMarkdownRenderer(ROOT, config.markdown);
  return md.render(markdown, { path: join(ROOT, 'docs/sample.md') });
}

for (const [synonym, step] of [
  ['tap', 'When I click [on] <element>'],
  ['tick', 'When I (check / uncheck / choose) <element>'],
  ['navigate', 'When I visit "<text>"'],
  ['refresh', 'When I reload the page'],
]) {
  test(`a search for "${synonym}" leads to its step`, async (t) => {
    const page = await open(t, '');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill(synonym);
    const results = page.getByRole('option');
    const wanted = results.filter({ hasText: step });
    await wanted.waitFor();
    assertHas((await results.allTextContents()).slice(0, 3).join('\n'), step);

    await wanted.click();
    await page.waitForURL(/step-reference\.html#/);
    const heading = page.locator(`[id="${new URL(page.url()).hash.slice(1)}"]`);
    assertHas(await heading.textContent(), step);
  });
}

test("every page is in the sidebar and in the README's table", async (t) => {
  const page = await open(t, '');
  const links = await page
    .locator('.VPSidebar a')
    .evaluateAll((all) => all.map(({ pathname }) => pathname));
  const addressOf = (file) => file.replace('docs/', BASE).replace(/md$/, 'html');
  const table = readPage('README.md').match(/^\|.*/gm).join('\n');
  assert.deepEqual(
    manual.filter((file) => !links.includes(addressOf(file))),
    [],
  );
  assert.deepEqual(
    manual.filter((file) => !table.includes(`(${file})`)),
    [],
  );
});

test('links that leave docs/ lead to a page, or else to the repository', async (t) => {
  const page = await open(t, '');
  const link = (name) => page.getByRole('main').getByRole('link', { name, exact: true });
  assert.equal(
    await link('MIT licence').getAttribute('href'),
    'https://github.com/example/tea-tests/blob/HEAD/LICENSE',
  );
  await link('contributing').click();
  await link('mock-steps').click();
  await page.waitForURL(`**${BASE}packages/mock-steps/`);
  await page.getByRole('heading', { name: '@ember-yadda/mock-steps' }).waitFor();
});

test('Gherkin is highlighted', async (t) => {
  const page = await open(t, '');
  const colourOf = (text) =>
    page
      .locator('.language-gherkin')
      .getByText(text)
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  assert.notEqual(await colourOf('When'), await colourOf('I visit'));
});

test('no page is wider than a phone', async (t) => {
  const page = await open(t, '', { width: 375, height: 667 });
  const home = page.url();
  const tooWide = [];
  for (const path of globSync('**/*.html', { cwd: OUT })) {
    await page.goto(home + path);
    if (await page.evaluate(() => document.documentElement.scrollWidth > 375)) tooWide.push(path);
  }
  assert.deepEqual(tooWide, []);
});

test("Vue's syntax is text, comments are hidden, and anchors are GitHub's", async () => {
  const html = await render(
    "## 1. The app's `this`\n\n<!-- A note -->\n\n<element> {{name}} `{{on}}` {string}",
  );
  assertHas(html, 'id="1-the-apps-this"', '&lt;element&gt; &#123;&#123;name}}');
  assertHas(html, '<code>&#123;&#123;on}}</code> &#123;string}');
  assert.doesNotMatch(html, /A note/);
});

test('a link to a missing file or heading stops the build', async (t) => {
  await assert.rejects(render('[Teas](../teas.md)'), /sample\.md has a dead link: \.\.\/teas\.md/);

  const site = appFolder(join(ROOT, 'tmp/site-with-dead-links'), []);
  t.after(() => rmSync(site.root, { recursive: true }));
  site.write(
    'index.html',
    '<h2 id="teas"></h2><a href="#teas"></a><a href="/#tins"></a><a href="/gone.html"></a>',
  );
  assert.throws(() => config.buildEnd({ outDir: site.root, site: { base: '/' } }), {
    message: 'The site has dead links:\n  /#tins in /index.html\n  /gone.html in /index.html',
  });
});
