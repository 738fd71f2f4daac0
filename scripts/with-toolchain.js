// Runs a workspace script on a machine that has only Node 20 and npm.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findBrowser } from './find-browser.cjs';

const PNPM = 'pnpm@12.29.0';
const root = fileURLToPath(new URL('..', import.meta.url));

function run(command, args) {
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell }).status ?? 1;
}

function installChromium() {
  if (spawnSync('apt-get', ['--version']).status !== 0) return;
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '--non-interactive'];
  const apt = (...args) => {
    const [command, ...rest] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
    return run(command, [...rest, '-qq', ...args]);
  };
  console.log('No browser found: installing the chromium package.');
  if (apt('update') === 0) apt('install', '--yes', 'chromium');
}

function pnpm(...args) {
  const status = run('npx', ['--yes', PNPM, ...args]);
  if (status !== 0) process.exit(status);
}

if (!findBrowser()) installChromium();
if (!findBrowser()) {
  console.error(
    'The tests need Chrome or Chromium. Install one, and put it on PATH or in CHROME_BIN.',
  );
  process.exit(1);
}
pnpm('install', '--frozen-lockfile');
pnpm('run', ...process.argv.slice(2));
