// Checks each package as it would be published, with publint, Are The Types Wrong and our own rules.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dependencyProblems } from './bundle/allowed-dependencies.ts';
import { packInto } from './pack-into.js';

const folder = mkdtempSync(join(tmpdir(), 'ember-yadda-packages-'));

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function check(command, ...args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  if (status !== 0) fail(error ?? stdout + stderr);
}

const tarballs = packInto(folder);
if (
  new Set(Object.values(tarballs).map((path) => /-(\d+\.\d+\.[^/\\]*)$/.exec(path)[1])).size > 1
) {
  fail('The packages must have one version. `pnpm run release` sets it.');
}

for (const [name, tarball] of Object.entries(tarballs)) {
  const source = join(import.meta.dirname, '../packages', name.replace('@ember-yadda/', ''));
  for (const problem of dependencyProblems(source)) fail(problem);
  check('publint', 'run', tarball, '--strict');
  // ember-cli requires addon-main, and nobody imports it.
  check('attw', tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'addon-main.js');
  const files = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' }).split('\n');
  for (const path of ['LICENSE', 'README.md', 'dist/libraries/NOTICES.txt'])
    if (!files.includes(`package/${path}`)) fail(`${tarball} has no ${path}.`);
}
rmSync(folder, { recursive: true });
