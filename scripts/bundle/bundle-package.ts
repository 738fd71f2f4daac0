import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { codeOf, copyOurs } from './copy-ours.ts';
import { filesIn } from './files.ts';
import { librariesIn } from './library-paths.ts';
import { isOfWorkspace, manifestIn } from './manifest.ts';
import { noticesFor } from './notices.ts';
import { redirectImports } from './redirect-imports.ts';
import { PAGE_SCRIPTS, PUBLIC_TYPES } from './special-cases.ts';
import { writePageScripts } from './write-page-scripts.ts';
import { writeScripts } from './write-scripts.ts';
import { writeTypes } from './write-types.ts';

/**
 * Gives a compiled package its own copy of each devDependency that it imports, except its peers.
 * @param toolsHash Changes when the libraries or this code do.
 */
export async function bundlePackage(root: string, toolsHash: string): Promise<void> {
  const manifest = manifestIn(root);
  const { devDependencies = {}, peerDependencies = {} } = manifest;
  const packages = Object.keys(devDependencies).filter((name) => !(name in peerDependencies));
  const folder = librariesIn(root);
  const files = filesIn(join(root, 'dist')).filter((file) => !file.startsWith(folder + sep));
  const pageFolders = (PAGE_SCRIPTS[manifest.name] ?? []).map((path) => join(root, 'dist', path));
  const scripts = files.filter(
    (file) => file.endsWith('.js') && !pageFolders.some((path) => file.startsWith(path + sep)),
  );
  // Only the addons have types to offer.
  const isAddon = 'ember-addon' in manifest;
  const types = files.filter((file) => isAddon && file.endsWith('.d.ts'));
  if (isAddon) scripts.push(join(root, 'addon-main.cjs'));
  const ofWorkspace = packages.filter((name) => isOfWorkspace(manifest, name));
  const uses = [
    ...redirectImports(root, scripts, packages),
    ...redirectImports(root, types, [...PUBLIC_TYPES, ...ofWorkspace]),
  ];

  const ours = ofWorkspace
    .filter((name) => uses.some(({ specifier }) => specifier === name))
    .map((name) => ({ name, source: realpathSync(join(root, 'node_modules', name)) }));
  for (const { source } of ours) await bundlePackage(source, toolsHash);
  // A page script may import any file of its package.
  const ourCode = [
    ...ours.flatMap(({ source }) => codeOf(source)),
    ...(pageFolders[0] ? files : []),
  ].map((file) => readFileSync(file, 'utf8'));

  const needs = uses.flatMap(({ kind, specifier, names }) =>
    ['', ...names].map((name) => `${kind} ${specifier} ${name}`),
  );
  const inputs = JSON.stringify([toolsHash, ourCode, [...new Set(needs)].sort()]);
  const hash = createHash('sha256').update(inputs).digest('hex');
  const stamp = join(folder, 'inputs.sha256');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const modules = await writePageScripts(root, pageFolders);
  for (const kind of new Set(uses.map((use) => use.kind))) {
    if (kind === 'ours') continue;
    const ofKind = uses.filter((use) => use.kind === kind);
    modules.push(...(kind === 'types' ? writeTypes(root) : await writeScripts(root, kind, ofKind)));
  }
  const ofOurs = ours.map(({ name, source }) => copyOurs(root, name, source));
  writeFileSync(join(folder, 'NOTICES.txt'), [noticesFor(modules), ...ofOurs].join('\n'));
  // Last, so that a build that has failed is done again.
  writeFileSync(stamp, hash);
}
