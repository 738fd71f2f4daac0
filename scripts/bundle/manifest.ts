import { readFileSync } from 'node:fs';
import { join } from 'node:path';

type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  browser?: string;
  'ember-addon'?: object;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export const isOfWorkspace = ({ devDependencies }: Manifest, name: string): boolean =>
  devDependencies?.[name]?.startsWith('workspace:') ?? false;

/** Gives `@a/b` for `@a/b/c.js`. */
export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
