// Checks each package as it would be published, with publint and Are The Types Wrong.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packInto } from './pack-into.js';

const folder = mkdtempSync(join(tmpdir(), 'ember-yadda-packages-'));

function check(command, ...args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  if (status === 0) return;
  console.error(error ?? stdout + stderr);
  process.exitCode = 1;
}

const tarballs = packInto(folder);
if (
  new Set(Object.values(tarballs).map((path) => /-(\d+\.\d+\.[^/\\]*)$/.exec(path)[1])).size > 1
) {
  console.error('The packages must have one version. `pnpm run release` sets it.');
  process.exitCode = 1;
}

for (const tarball of Object.values(tarballs)) {
  check('publint', 'run', tarball, '--strict');
  // ember-cli requires addon-main, and nobody imports it.
  check('attw', tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'addon-main.js');
  const files = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' }).split('\n');
  const bundled = tarball.includes('-core-') ? ['dist/browser/libraries.txt'] : [];
  for (const name of ['LICENSE', 'README.md', ...bundled]) {
    if (files.includes(`package/${name}`)) continue;
    console.error(`${tarball} has no ${name}.`);
    process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
