// Runs a workspace script on a machine that has only Node 20 and npm.
import { spawnSync } from 'node:child_process';
import { findBrowser, findFirefox } from './find-browser.cjs';
import { pnpm, run } from './toolchain.js';

function install(debianPackage) {
  if (spawnSync('apt-get', ['--version']).status !== 0) return;
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '--non-interactive'];
  const apt = (...args) => {
    const [command, ...rest] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
    return run(command, [...rest, '-qq', ...args]);
  };
  console.log(`Installing the ${debianPackage} package.`);
  if (apt('update') === 0) apt('install', '--yes', debianPackage);
}

function need(find, debianPackage, message) {
  if (!find()) install(debianPackage);
  if (find()) return;
  console.error(message);
  process.exit(1);
}

need(
  findBrowser,
  'chromium',
  'The tests need Chrome or Chromium. Install one, and put it on PATH or in CHROME_BIN.',
);
if (process.argv[2] === 'run:slow') {
  need(findFirefox, 'firefox-esr', 'The tests need Firefox too. Install it, and put it on PATH.');
  const hasTmux = () => spawnSync('tmux', ['-V']).status === 0;
  need(hasTmux, 'tmux', 'The tests of the prompt need tmux. Install it, and put it on PATH.');
}
pnpm('install', '--frozen-lockfile');
pnpm('run', ...process.argv.slice(2));
