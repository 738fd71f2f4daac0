import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { appFolder } from '../../../../product-tests/support/app-folder.mjs';
import { eventually, openWorkbench, serversIn } from './support/workbench.js';

// VS Code watches a workspace's parent too, and reports no change until it has walked all of that.
const parent = mkdtempSync(join(tmpdir(), 'workspaces-'));
const repo = appFolder(join(parent, 'monorepo [1]'), []);
const LANGUAGE = '#status\\.editor\\.mode';
const LSP = join(
  import.meta.dirname,
  '../../../cli/node_modules/vscode-languageserver/lib/node/main.js',
);
let workbench;

function install(folder) {
  const scope = join(repo.root, folder, 'node_modules/@ember-yadda');
  mkdirSync(scope, { recursive: true });
  for (const name of ['cli', 'core'])
    symlinkSync(join(import.meta.dirname, '../../..', name), join(scope, name));
}

function addApp(folder, name, dependency = '@ember-yadda/core') {
  repo.write(`${folder}/package.json`, JSON.stringify({ devDependencies: { [dependency]: '*' } }));
  repo.write(`${folder}/tests/yadda/steps.js`, `export default {\n  'Given a ${name}'() {},\n};`);
  repo.write(
    `${folder}/tests/${name}.feature`,
    `Feature: ${name}\nScenario: One\nGiven a ${name}\n|a|bbb|\n|cc|d|\nAnd a stranger\n`,
  );
}

before(async () => {
  repo.write('package.json', '{}');
  addApp('apps/blog', 'blog');
  addApp('apps/blog/shop', 'shop');
  addApp('apps/bare', 'bare');
  addApp('apps/other', 'other', '@cucumber/cucumber');
  install('apps/blog');
  workbench = await openWorkbench(repo.root, { asksForTrust: true });
});
after(async () => {
  await workbench.close();
  rmSync(parent, { recursive: true });
});

const assertServers = (count) => eventually(() => assert.equal(serversIn(repo.root).length, count));

test('without trust, it highlights and starts nothing', async () => {
  await workbench.open('blog.feature');
  await workbench.shows(LANGUAGE, 'Ember Yadda');
  await eventually(async () =>
    assert.ok((await workbench.texts('.view-line span span')).includes('Scenario:')),
  );
  await workbench.command('Ember Yadda: Restart');
  await workbench.open('other.feature');
  assert.deepEqual(serversIn(repo.root), []);
  assert.deepEqual(await workbench.texts('.notification-list-item-message'), []);
});

test('with trust, each app gets its own server, and one without the command is told', async () => {
  await workbench.page.locator('#status\\.workspaceTrust').click();
  await workbench.page
    .getByRole('button', { name: /^Trust/ })
    .first()
    .click();
  await workbench.shows('.notification-list-item-message', 'apps/bare, install @ember-yadda/cli');
  await assertServers(2);
  await workbench.command('Testing: Focus on Test Explorer View');
  await workbench.shows('.test-explorer .monaco-list-row', 'apps/blog/shop');
});

test("another tool's feature is left alone", async () => {
  await workbench.open('other.feature');
  assert.deepEqual(await workbench.texts(LANGUAGE), ['Plain Text']);
  assert.deepEqual(await workbench.texts('.testing-run-glyph'), []);
});

test('a mistake is reported once, also in an app within an app', async () => {
  await workbench.command('View: Close All Editors');
  await workbench.open('shop.feature');
  await workbench.command('Problems: Focus on Problems View');
  await eventually(async () => {
    const rows = await workbench.texts('.markers-panel .monaco-list-row');
    assert.equal(rows.filter((row) => row.includes('[Ln 6,')).length, 1, rows.join('\n'));
  });
});

test('formatting, the outline and references work', async () => {
  await workbench.open('shop.feature');
  await workbench.command('Format Document');
  await workbench.shows('.view-line', '| a | bbb |');
  await workbench.command('File: Save');
  await eventually(() =>
    assert.match(repo.read('apps/blog/shop/tests/shop.feature'), /^ +\| cc \| d {3}\|$/m),
  );

  await workbench.command('Go to Symbol in Editor...');
  await workbench.shows('.quick-input-list .label-name', 'One');
  await workbench.page.keyboard.press('Escape');

  await workbench.open('shop/tests/yadda/steps.js:2:8');
  await workbench.page.keyboard.press('Shift+F12');
  await workbench.page.locator('.tab.active', { hasText: 'shop.feature' }).waitFor();
});

test('installing the command starts it', async () => {
  install('apps/bare');
  repo.write('apps/bare/package-lock.json', '{}');
  await assertServers(3);
  await workbench.shows('.test-explorer .monaco-list-row', 'apps/bare');
});

test("an app's folder that is moved out and back in is followed", async () => {
  const [inside, outside] = [join(repo.root, 'apps/bare'), join(parent, 'bare')];
  renameSync(inside, outside);
  await assertServers(2);
  renameSync(outside, inside);
  await assertServers(3);
});

const SERVER_WITHOUT_TESTS = `const lsp = require(${JSON.stringify(LSP)});
const connection = lsp.createConnection(process.stdin, process.stdout);
connection.onInitialize(() => ({ capabilities: {} }));
connection.listen();`;

for (const [name, script, warning] of [
  ['old', SERVER_WITHOUT_TESTS, 'features of apps/old from here, update its @ember-yadda/cli'],
  ['broken', 'process.exit(1);', 'command of apps/broken did not start'],
]) {
  test(`a command that is ${name} is named`, async () => {
    const cli = `apps/${name}/node_modules/@ember-yadda/cli`;
    repo.write(`${cli}/package.json`, JSON.stringify({ bin: { 'ember-yadda': 'bin.cjs' } }));
    repo.write(`${cli}/bin.cjs`, script);
    addApp(`apps/${name}`, name);
    await workbench.command('Notifications: Show Notifications');
    await workbench.shows('.notification-list-item-message', warning);
  });
}
