import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The packages as they are built now, packed by `pnpm`. Gives each tarball's path by its package's name. */
export function packInto(parent, pnpm = runPnpm) {
  const fresh = fs.mkdtempSync(join(tmpdir(), 'ember-yadda-'));
  pnpm(
    '--filter',
    '@ember-yadda/*',
    // It is private, and pnpm would pack it all the same.
    '--filter',
    '!@ember-yadda/mock-steps',
    '--config.ignore-scripts=true',
    'pack',
    '--silent',
    '--pack-destination',
    fresh,
  );
  const files = fs.readdirSync(fresh).sort();
  // Named by content, so that a package manager cannot take new tarballs for ones it has seen.
  const hash = createHash('sha256');
  for (const file of files) hash.update(fs.readFileSync(join(fresh, file)));
  const folder = join(parent, `ember-yadda-${hash.digest('hex').slice(0, 8)}`);
  fs.cpSync(fresh, folder, { recursive: true });
  fs.rmSync(fresh, { recursive: true });
  const nameOf = (file) => file.replace(/^ember-yadda-(.*?)-\d+\.\d+\..*/, '@ember-yadda/$1');
  return Object.fromEntries(files.map((file) => [nameOf(file), join(folder, file)]));
}

function runPnpm(...args) {
  execFileSync('pnpm', args, { cwd: new URL('..', import.meta.url) });
}
