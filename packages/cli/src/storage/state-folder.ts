// What the command keeps in an app between runs.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const STATE_FOLDER = '.ember-yadda';

/** Makes it, or a folder in it, and keeps it out of Git. */
export function makeStateFolder(root: string, inner = ''): string {
  mkdirSync(join(root, STATE_FOLDER, inner), { recursive: true });
  writeFileSync(join(root, STATE_FOLDER, '.gitignore'), '*\n');
  return join(root, STATE_FOLDER, inner);
}
