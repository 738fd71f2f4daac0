// The pinned pnpm, on a machine that has only Node 20 and npm.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@12.29.0';
const root = fileURLToPath(new URL('..', import.meta.url));

export function run(command, args) {
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell }).status ?? 1;
}

/** Ends this process if it fails. */
export function pnpm(...args) {
  const status = run('npx', ['--yes', PNPM, ...args]);
  if (status !== 0) process.exit(status);
}
