// The packages that an app has, also through its addons and workspace packages.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

type Ranges = Record<string, string>;

export interface Manifest {
  name?: string;
  version?: string;
  main?: string;
  keywords?: string[];
  scripts?: Record<string, string>;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  msw?: { workerDirectory?: string | string[] };
  'ember-addon'?: {
    main?: string;
    paths?: string[];
    after?: string | string[];
    'app-js'?: Record<string, string>;
    'public-assets'?: Record<string, string>;
  };
  'ember-yadda'?: Record<string, unknown>;
}

interface Dependent {
  name: string;
  folder: string;
  manifest: Manifest;
  /** Whether ember-cli includes it, which it does for addons that the app or such an addon depends on. */
  isInBuild: boolean;
}

export interface InstalledPackage extends Dependent {
  /** The package that asks for it, and the range that it asks for. */
  parent: Dependent;
  range: string;
  isAddon: boolean;
  /** Whether it is part of the app's repository. */
  isLocal: boolean;
}

/** The folder and those above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

export function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trimStart()) as Manifest;
  } catch {
    return undefined;
  }
}

/** Not `require.resolve`, since a package need not export its package.json. */
function folderOf(name: string, from: string): string | undefined {
  return foldersUpFrom(from)
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(folder));
}

function packageAt(
  path: string | undefined,
  parent: Dependent,
  { name, range = '', isPeer }: { name?: string; range?: string; isPeer?: boolean },
): InstalledPackage[] {
  const manifest = path && manifestIn(path);
  if (!manifest || name?.startsWith('@ember-yadda/')) return [];
  const folder = realpathSync(path);
  const isAddon = manifest.keywords?.includes('ember-addon') ?? false;
  // A package manager may copy a local package into node_modules.
  const isCopied = /^(?:workspace|file):(?!.*\.tgz$)/.test(range);
  const isLocal = isCopied || !folder.split(sep).includes('node_modules');
  const isInBuild = isAddon && parent.isInBuild && !isPeer;
  return [
    {
      name: name ?? manifest.name ?? '',
      folder,
      manifest,
      parent,
      range,
      isAddon,
      isLocal,
      isInBuild,
    },
  ];
}

function childrenOf(parent: Dependent, ranges: Ranges = {}): InstalledPackage[] {
  const { folder, manifest } = parent;
  const peers = Object.entries(manifest.peerDependencies ?? {}).filter(
    ([name]) => !(name in ranges) && !manifest.peerDependenciesMeta?.[name]?.optional,
  );
  return [
    ...[...Object.entries(ranges), ...peers].flatMap(([name, range]) =>
      packageAt(folderOf(name, folder), parent, { name, range, isPeer: !(name in ranges) }),
    ),
    ...(manifest['ember-addon']?.paths ?? []).flatMap((path) =>
      packageAt(join(folder, path), parent, {}),
    ),
  ];
}

/** The nearest first, and without our own. What any other package depends on is that tool's affair. */
export function findInstalled(root: string, manifest: Manifest): InstalledPackage[] {
  const app = { name: manifest.name ?? 'the app', folder: root, manifest, isInBuild: true };
  const found = childrenOf(app, { ...manifest.dependencies, ...manifest.devDependencies });
  const visited = new Set<string>();
  // The list grows as it is read.
  for (const one of found) {
    const key = `${one.isInBuild} ${one.folder}`;
    if (visited.has(key) || !(one.isAddon || one.isLocal)) continue;
    visited.add(key);
    found.push(...childrenOf(one, one.manifest.dependencies));
  }
  return found;
}
