import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The nearest folder with a package.json, from a file or folder upwards. */
export function findAppRoot(fromPath: string): string | undefined {
  for (let folder = resolve(fromPath); ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
