// `--watch` keeps its browser between runs, and ends in good order on any system.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertHas, assertRun, cliApp, listed, printed } from '../support/cli-app.mjs';
import { outputAfter } from '../support/watching.mjs';

const FEATURE = 'tests/acceptance/watched.feature';
const feature = (steps) => `Feature: A\nScenario: Watched\nGiven a step ${steps}`;

// While the file `slow` is there, the page takes longer to load than testem lets a browser be away.
const SERVER = `if (typeof module !== 'undefined') {
  const fs = require('node:fs');
  const sockets = [];
  require('node:diagnostics_channel').subscribe('net.server.socket', ({ socket }) => sockets.push(socket));
  fs.watchFile('asleep', { interval: 20 }, ({ ino }) => {
    if (!ino) return;
    for (const socket of sockets) socket.destroy();
    setTimeout(() => console.log('The connection is lost'), 100);
  }).unref();
  Object.assign(module.exports, {
    browser_disconnect_timeout: 1,
    before_tests: 'node -e "fs.appendFileSync(\\'hook.txt\\', \\'ran \\')"',
    middleware: [(app) => app.use((request, _, next) =>
      setTimeout(next, request.path.endsWith('tests/index.html') && fs.existsSync('slow') ? 2000 : 0),
    )],
  });
}`;

// Windows has no signals: whichever one is sent, the process is killed.
const AS_ON_WINDOWS = `const { kill } = process;
process.kill = (pid, signal) => kill(pid, signal === 0 ? 0 : 'SIGKILL');`;

let app, child;

const launch = (...args) =>
  app.launch(['test', ...args], {
    NODE_OPTIONS: `--import ${pathToFileURL(join(app.root, 'windows.mjs'))}`,
  });
const afterWriting = (steps) => outputAfter(child, () => app.write(FEATURE, feature(steps)));

before(async () => {
  app = cliApp('cli-watch-browser', { [FEATURE]: feature('passes'), 'windows.mjs': AS_ON_WINDOWS });
  app.edit('testem.cjs', (config) => config + SERVER);
  child = launch('--watch', FEATURE, '--format', 'junit:junit.xml');
  assert.deepEqual(listed(await outputAfter(child)), ['✓ Watched']);
});

after(() => child.kill());

test("testem's hooks start in the app's folder", () => {
  assert.equal(app.read('hook.txt'), 'ran ');
});

test('a page may take its time to load again', async () => {
  app.write('slow', '');
  const run = await afterWriting('fails');
  app.remove('slow');
  assert.deepEqual(listed(run), ['✗ Watched'], run.output);
});

test('a browser that has lost its connection between runs is replaced', async () => {
  app.write('asleep', '');
  await printed(child, 'The connection is lost');
  assert.deepEqual(listed(await afterWriting('passes')), ['✓ Watched']);
  assert.equal(app.browsers().length, 1);
});

test('quitting during a run writes the reports, without signals', async () => {
  const from = child.output.length;
  app.write(FEATURE, `${feature('passes')}\nScenario: Endless\nGiven a step never ends`);
  await printed(child, '✓ Watched', from);
  child.stdin.write('q');
  assertRun(await app.ended(child), 130, 'The run was interrupted.');
  assertHas(app.read('junit.xml'), 'Endless');
  await app.assertNothingLeft();
});

test('a single run saves the cache, without signals', async () => {
  app.edit('tests/yadda/steps.js', (steps) => `${steps}console.log('Compiled anew');`);
  assertRun(await app.ended(launch(`${FEATURE}:2`)), 0);
  assert.ok(app.read('.ember-yadda/cache/babel').includes('Compiled anew'));
});
