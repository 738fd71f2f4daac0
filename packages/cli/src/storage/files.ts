import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** With forward slashes. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).split(sep).join('/');
}

/** A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  return `${path}${sep}`.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function statsOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Like the builds, it follows links and skips hidden files. */
export function filesUnder(folder: string, followed = new Set<string>()): string[] {
  if (!statsOf(folder)?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const stats = entry.isSymbolicLink() ? statsOf(path) : entry;
    if (!stats?.isDirectory()) return stats?.isFile() ? [path] : [];
    if (entry.isSymbolicLink()) {
      if (followed.has(realpathSync(path))) return [];
      followed.add(realpathSync(path));
    }
    return filesUnder(path, followed);
  });
}
