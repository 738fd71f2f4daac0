// Node resolves packages out of the tracer's sight. These files decide what it finds.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { statsOf } from '../../storage/files.ts';
import type { Inputs } from './inputs.ts';

const OF_THE_INSTALLATION = [
  'package.json',
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  // What is really installed, which lags behind the lockfile.
  'node_modules/.package-lock.json',
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.yarn-integrity',
  'node_modules/.yarn-state.yml',
];

export function noteInstallation(inputs: Inputs, folder: string): void {
  for (const path of OF_THE_INSTALLATION) inputs.note('content', join(folder, path));
  const modules = join(folder, 'node_modules');
  const names = statsOf(modules)?.isDirectory() ? readdirSync(modules) : [];
  for (const name of ['', ...names.filter((one) => one.startsWith('@'))])
    inputs.note('entries', join(modules, name));
  if (dirname(folder) !== folder) noteInstallation(inputs, dirname(folder));
}

/** The files that may be the script's package.json, whose `exports` lead to it. */
export function manifestsAbove(script: string): string[] {
  const manifest = join(dirname(script), 'package.json');
  const isLast = statsOf(manifest) ?? dirname(script) === script;
  return [manifest, ...(isLast ? [] : manifestsAbove(dirname(script)))];
}
