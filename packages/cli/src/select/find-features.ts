import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isFeature } from '@ember-yadda/core/-private/events';

/** The paths from the app's root, sorted. Like the builds, it follows links and skips hidden files. */
export function findFeatures(root: string, folder = 'tests'): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder))
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .flatMap((name) => {
      const path = `${folder}/${name}`;
      const stats = statSync(join(root, path), { throwIfNoEntry: false });
      if (stats?.isDirectory()) return findFeatures(root, path);
      return stats && isFeature(path) ? [path] : [];
    });
}
