// Realistic scenarios against a real server, and the guards of the link to the browser.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { commandFor } from '../../packages/core/dist/node/link/operations.js';
import { LINK_PATH, LINK_SEND } from '../../packages/core/dist/shared/model/link.js';
import { browserFlags } from '../../scripts/find-browser.cjs';
import { launchBrowser } from '../support/browser.mjs';
import { assertRun } from '../support/cli-app.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';
import { stop, waitOn } from '../support/wait-on.mjs';

const typing = (letter) => `Feature: Typing ${letter}
  Scenario Outline: Round <n>
    Given a form
    When I click "Name"
    And I type "${letter.repeat(20)}" into "Name"
    Then "Name" should have value "${letter.repeat(20)}"
    Examples:
      | n |
${Array.from({ length: 20 }, (_, n) => `      | ${n} |\n`).join('')}`;

let app;
before(async () => {
  app = scratchApp('link', {
    options: { realistic: true, waitTimeout: 200 },
    fixture: new URL('fixtures/link', import.meta.url),
    files: {
      'tests/integration/typing/a.feature': typing('a'),
      'tests/integration/typing/b.feature': typing('b'),
    },
  });
  app.write(
    'testem.cjs',
    `${app.read('testem.cjs')}\nif (typeof module !== 'undefined') module.exports.middleware.push(require('./server.cjs'));`,
  );
  await app.build();
});

const run = async (feature) => parseTap((await app.testem(`filter=Feature: ${feature}`)).output);

test('an absence waits for requests, and what never ends hangs no step', async () => {
  const results = await run('Requests');
  assert.equal(results.length, 10);
  for (const { name } of results) {
    if (name.includes('Nothing hangs')) assertResult(results, name, 'ok');
    else assertResult(results, name, 'not ok', 'Expected the page not to show "Error"');
  }
});

test("another process that reaches testem's port gets nothing from the link", async (t) => {
  const page = 'tests/index.html?filter=Feature: Stranger';
  const testem = app.start('testem', ['ci', '--port', '0', '--test_page', page]);
  t.after(() => stop(testem));
  await waitOn(
    testem,
    () => existsSync(join(app.root, 'port.txt')) && app.read('port.txt') !== '',
    true,
  );
  const origin = `http://localhost:${app.read('port.txt')}`;

  const body = JSON.stringify({ id: 1, operations: [{ type: 'text', text: 'intruder' }] });
  const answer = await fetch(origin + LINK_PATH, { method: 'POST', body });
  assert.deepEqual([answer.status, await answer.text()], [204, '']);

  const browser = await launchBrowser(['--remote-debugging-port=0']);
  t.after(() => browser.close());
  const stranger = await browser.newPage();
  await stranger.goto(`${origin}/steer/blank`);
  const ask = async ([path, name]) => [
    (await fetch(path, { method: 'POST' })).status,
    name in globalThis,
  ];
  assert.deepEqual(await stranger.evaluate(ask, [LINK_PATH, LINK_SEND]), [204, false]);

  app.write('open.txt', '');
  await once(testem, 'close');
  assertResult(parseTap(testem.output), 'Waiting', 'ok');
});

test('a frame of another origin gets nothing from the link', async () => {
  const page = app.read('dist/tests/index.html');
  const frame = '<iframe hidden id="stranger" src="/steer/elsewhere"></iframe>';
  app.write('dist/tests/framed.html', page.replace('<body>', `<body>${frame}`));
  const args = ['test', '--dist', 'dist', 'tests/integration/frame.feature'];
  const TESTEM = JSON.stringify({ test_page: 'tests/framed.html' });
  assertRun(await app.run('ember-yadda', args, { TESTEM }), 0, '1 scenario (1 passed)');
});

const IN_TWO_BROWSERS = ['test', '--dist', 'dist', '--parallel', '2'];

test("two parallel browsers never get each other's input", async () => {
  const run = await app.run('ember-yadda', [...IN_TWO_BROWSERS, 'tests/integration/typing']);
  assertRun(run, 0, '40 scenarios (40 passed)');
  assert.doesNotMatch(run.output, /no link/);
});

test('the summary names each browser that has no link, and the cure', async (t) => {
  // Chrome tries both addresses, and the second browser of a run finds its port taken like this.
  const servers = [createServer().listen(0, '127.0.0.1')];
  await once(servers[0], 'listening');
  const { port } = servers[0].address();
  servers.push(
    createServer()
      .listen(port, '::1')
      .on('error', () => {}),
  );
  t.after(() => servers.forEach((server) => server.close()));
  const flags = [...browserFlags, `--remote-debugging-port=${port}`];
  const TESTEM = JSON.stringify({ browser_args: { Chromium: flags } });
  const first = ['a', 'b'].map((name) => `tests/integration/typing/${name}.feature:9`);
  assertRun(
    await app.run('ember-yadda', [...IN_TWO_BROWSERS, ...first], { TESTEM }),
    0,
    'Warning: Chromium 1: This run has no link to the browser',
    'Warning: Chromium 2: This run has no link to the browser',
    '--remote-debugging-port=0',
  );
});

test("macOS's editing keys are commands that Chromium carries out", async (t) => {
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<input value="green tea">');
  await page.focus('input');
  const session = await page.context().newCDPSession(page);
  const valueAfter = async (platform, ...chords) => {
    for (const [key, ...held] of chords.map((chord) => chord.split('+').reverse())) {
      const code = key.length === 1 ? `Key${key.toUpperCase()}` : key;
      // Without a key code, this machine's own shortcuts stay out of it.
      const input = { type: 'key', action: 'down', key, code, keyCode: 0, held };
      await session.send(...commandFor(input, platform));
    }
    return page.inputValue('input');
  };
  assert.equal(await valueAfter('linux', 'Meta+a', 'Meta+x'), 'green tea');
  for (const modifier of ['Meta', 'Control']) {
    const edit = (...keys) => valueAfter('darwin', ...keys.map((key) => `${modifier}+${key}`));
    assert.equal(await edit('a', 'x'), '');
    assert.equal(await edit('v', 'v'), 'green teagreen tea');
    assert.equal(await edit('z', 'z', 'Shift+z'), 'green tea');
  }
  const wordLeft = 'Control+Shift+ArrowLeft';
  assert.equal(await valueAfter('darwin', wordLeft, 'Meta+c', 'Meta+a', 'Meta+v'), 'tea');
  assert.equal(await valueAfter('darwin', 'Meta+Backspace'), '');
});

test('a link that dies fails the scenarios that need it, and hangs none', async () => {
  const results = await run('Cut');
  assertResult(
    results,
    'During the cut',
    'not ok',
    'cut.feature:9',
    'The link to the browser is lost',
  );
  assertResult(results, 'After the cut', 'not ok', 'The link to the browser is lost');
  assertResult(results, 'Without need of the link', 'ok');
});

test('a failed step has a screenshot in the report', async () => {
  const args = [
    'test',
    '--dist',
    'dist',
    '--format',
    'message:run.ndjson',
    'tests/integration/shots.feature',
  ];
  assertRun(await app.run('ember-yadda', args), 1, 'Expected the page to show "Goodbye"');
  const attachments = app
    .read('run.ndjson')
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).attachment ?? []);
  const [image, another] = attachments.filter(({ mediaType }) => mediaType === 'image/png');
  const png = Buffer.from(image.body, 'base64');
  assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20), another], [375, 667, undefined]);
});
