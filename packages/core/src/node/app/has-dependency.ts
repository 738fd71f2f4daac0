import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

/** Whether the app's own package.json names the package, so that its tests may import it. */
export function hasDependency(appRoot: string, name: string): boolean {
  const path = join(appRoot, 'package.json');
  const manifest = (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}) as Manifest;
  return name in { ...manifest.dependencies, ...manifest.devDependencies };
}
