import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { statsOf } from '../storage/files.ts';

/**
 * Broccoli does not copy a file over an earlier build's that has the same size and time. This
 * resets those times. Deleting the files would break a dev server that is reading them.
 */
export function forceCopies(folder: string): void {
  for (const entry of statsOf(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    if (entry.isDirectory()) forceCopies(join(folder, entry.name));
    else if (entry.isFile()) utimesSync(join(folder, entry.name), 0, 0);
  }
}
