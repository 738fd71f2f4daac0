// Which folders are apps of ours. This only reads files, so it needs no trust.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { workspace } from 'vscode';

export const FEATURES = '**/*.{feature,spec,specification}';

export interface App {
  root: string;
  /** The script of the app's own command, and its version. */
  cli?: { script: string; version: string };
}

interface Manifest {
  version?: string;
  bin?: Record<string, string>;
  dependencies?: object;
  devDependencies?: object;
}

function folderWith(path: string, from: string): string | undefined {
  if (existsSync(join(from, path))) return from;
  return dirname(from) === from ? undefined : folderWith(path, dirname(from));
}

function manifestIn(folder: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))) as Manifest;
  } catch {
    // It may be half written. We look again when it changes.
    return {};
  }
}

function cliOf(root: string): App['cli'] {
  const path = 'node_modules/@ember-yadda/cli';
  const above = folderWith(path, root);
  if (above === undefined) return undefined;
  const { bin, version = '' } = manifestIn(join(above, path));
  const script = bin?.['ember-yadda'];
  return script === undefined ? undefined : { script: join(above, path, script), version };
}

/** None if the nearest package is not ours. */
export function appRootOf(file: string): string | undefined {
  const root = folderWith('package.json', dirname(file));
  if (root === undefined) return undefined;
  const { dependencies, devDependencies } = manifestIn(root);
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.some((name) => name.startsWith('@ember-yadda/')) ? root : undefined;
}

export async function findApps(): Promise<App[]> {
  const features = await workspace.findFiles(FEATURES, '**/{node_modules,dist,tmp}/**');
  const onePerFolder = new Map(features.map(({ fsPath }) => [dirname(fsPath), fsPath]));
  const roots = new Set([...onePerFolder.values()].flatMap((file) => appRootOf(file) ?? []));
  return [...roots].sort().map((root) => ({ root, cli: cliOf(root) }));
}
