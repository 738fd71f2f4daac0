// Real VS Code, served on loopback, with the packed extension installed.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printed } from '../../../../../product-tests/support/cli-app.mjs';

const VERSION = '4.139.1';
const VSIX = join(import.meta.dirname, '../../../ember-yadda.vsix');
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.enablePreview': false,
  'workbench.editor.useModal': 'off',
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'npm.fetchOnlinePackageInfo': false,
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'editor.minimap.enabled': false,
  'editor.scrollBeyondLastLine': false,
  'security.workspace.trust.startupPrompt': 'never',
};

// It is 600 MB, so it is no dependency of the workspace.
function install() {
  const folder = join(tmpdir(), `ember-yadda-code-server-${VERSION}`);
  const root = join(folder, 'node_modules/code-server');
  const npm = (cwd, ...args) =>
    execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', ...args], { cwd });
  if (!existsSync(join(folder, 'installed'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    npm(folder, `code-server@${VERSION}`);
    npm(join(root, 'lib/vscode'), '--omit=dev');
    writeFileSync(join(folder, 'installed'), '');
  }
  return join(root, 'out/node/entry.js');
}

export async function startCodeServer({ env, asksForTrust = false } = {}) {
  const home = mkdtempSync(join(tmpdir(), 'code-server-'));
  mkdirSync(join(home, 'User'));
  writeFileSync(join(home, 'User/settings.json'), JSON.stringify(SETTINGS));
  const common = [install(), '--user-data-dir', home, '--config', join(home, 'config.yaml')];
  const options = {
    // An empty gallery keeps it from asking one for updates.
    env: { ...process.env, CI: '', NODE_TEST_CONTEXT: undefined, EXTENSIONS_GALLERY: '{}', ...env },
  };
  execFileSync(process.execPath, [...common, '--install-extension', VSIX], {
    ...options,
    stdio: 'pipe',
  });

  const flags = [
    '--auth=none',
    '--bind-addr=127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
  ];
  if (!asksForTrust) flags.push('--disable-workspace-trust');
  const child = spawn(process.execPath, [...common, ...flags], { ...options, detached: true });
  const kill = () => process.kill(-child.pid, 'SIGKILL');
  process.once('exit', kill);
  child.output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (child.output += text));
  await printed(child, 'Not serving HTTPS');
  return {
    url: /http:\/\/127\.0\.0\.1:\d+/.exec(child.output)[0],
    async stop() {
      process.off('exit', kill);
      kill();
      await once(child, 'exit');
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
