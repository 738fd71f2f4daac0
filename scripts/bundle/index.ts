// Run after tsc. Our packages bring their own copies of the libraries that they use, since a package
// manager could hoist a dependency of ours over one of the app's.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePackage } from './bundle-package.ts';
import { filesIn } from './files.ts';
import { manifestIn } from './manifest.ts';

const here = import.meta.dirname;
const workspace = join(here, '../..');

const tools = [
  join(workspace, 'pnpm-lock.yaml'),
  ...readdirSync(here).flatMap((name) => (name.endsWith('.ts') ? join(here, name) : [])),
  ...filesIn(join(here, 'licences')),
];
const hash = createHash('sha256');
for (const file of tools) hash.update(readFileSync(file));
const toolsHash = hash.digest('hex');

for (const name of readdirSync(join(workspace, 'packages'))) {
  const root = join(workspace, 'packages', name);
  // A package's `prepack` compiles only that package and core.
  if (existsSync(join(root, 'dist')) && !manifestIn(root).private)
    await bundlePackage(root, toolsHash);
}
