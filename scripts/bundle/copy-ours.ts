// A private package of this workspace is copied file by file and not bundled, since the CLI reads
// the steps and their doc comments from the published files.
import { cpSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn } from './files.ts';
import { librariesIn, pathOfCopy } from './library-paths.ts';

/** The scripts and declarations of the built package in this folder. */
export const codeOf = (source: string): string[] =>
  filesIn(join(source, 'dist')).filter((file) => /\.(?:js|d\.ts)$/.test(file));

/** Copies the package into the one at `root`, and gives the notices of the libraries that came with it. */
export function copyOurs(root: string, name: string, source: string): string {
  const target = dirname(pathOfCopy(root, 'ours', name));
  for (const file of codeOf(source))
    cpSync(file, join(target, relative(join(source, 'dist'), file)));
  return readFileSync(join(librariesIn(source), 'NOTICES.txt'), 'utf8');
}
