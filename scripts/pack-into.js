import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Packs the packages, as they are built now, into an empty folder. Gives the tarballs' paths. */
export function packInto(folder) {
  const everyPackage = ['--filter', '@ember-yadda/*', '--config.ignore-scripts=true'];
  execFileSync('pnpm', [...everyPackage, 'pack', '--pack-destination', folder], {
    cwd: new URL('..', import.meta.url),
  });
  return readdirSync(folder)
    .sort()
    .map((file) => join(folder, file));
}
