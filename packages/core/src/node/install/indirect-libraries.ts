// Tests can import only what the app declares. So a library that comes through another package is
// added to the app, as the very copy that is installed, if that leaves the app's build as it is.
import { relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { AppFacts } from './app-facts.ts';
import type { InstalledPackage } from './installed-packages.ts';

/** The peers of our step packages. npm refuses to install those beside any other version. */
const SUPPORTED: Record<string, { range: string; versions: RegExp }> = {
  miragejs: { range: '^0.1.48', versions: /^0\.1\.(?:4[89]|[5-9]\d)$/ },
  msw: { range: '^2.0.0 || ^3.0.0', versions: /^[23]\./ },
};

export interface IndirectLibrary {
  name: string;
  /** What to install. */
  target: string;
  /** Why the blueprint may not add it, as sentences. */
  obstacle?: string;
}

function targetOf(app: AppFacts, { name, manifest, parent, range }: InstalledPackage): string {
  const [, protocol, path] = /^(file:|link:|portal:|workspace:(?=\.))(.*)/.exec(range) ?? [];
  if (protocol && path)
    return protocol + relative(app.root, resolve(parent.folder, path)).replaceAll('\\', '/');
  const isFromRegistry = /^(?:npm|catalog):|^[^:/]*$/.test(range);
  if (!isFromRegistry || !manifest.version) return range;
  const isAlias = manifest.name !== undefined && manifest.name !== name;
  return isAlias ? `npm:${manifest.name}@${manifest.version}` : manifest.version;
}

/** The modules that an addon merges into the app, as `app/services/session`. */
function appModulesOf({ folder, manifest }: InstalledPackage): string[] {
  const listed = manifest['ember-addon']?.['app-js'];
  const paths = listed
    ? Object.keys(listed).map((path) => path.replace(/^(?:\.\/)?/, 'app/'))
    : globSync('app/**/*.{js,ts}', { cwd: folder });
  return paths.map((path) => path.replace(/\.\w+$/, ''));
}

/** An addon's modules win over those of its dependencies, but need not win over the app's other addons. */
function overrideAtRisk(app: AppFacts, library: InstalledPackage): string | undefined {
  const modules = appModulesOf(library).filter((path) => !app.script(path));
  for (const addon of modules.length > 0 ? app.installed : []) {
    const isLater = [addon.manifest['ember-addon']?.after].flat().includes(library.name);
    if (!addon.isInBuild || addon.name === library.name || isLater) continue;
    const shared = appModulesOf(addon).find((path) => modules.includes(path));
    if (shared) return `As the app's own dependency it could replace ${shared} of ${addon.name}.`;
  }
  return undefined;
}

function buildChangeBy(app: AppFacts, library: InstalledPackage): string | undefined {
  if (!library.isAddon) return undefined;
  return library.isInBuild
    ? overrideAtRisk(app, library)
    : "It is not part of the app's build, and adding it as a dependency would put it into the build.";
}

/** None if the app declares the library itself, or does not have it. */
export function indirectLibrary(app: AppFacts, name: string): IndirectLibrary | undefined {
  const copies = app.has(name) ? [] : app.installed.filter((one) => one.name === name);
  const library = copies.find(({ isInBuild }) => isInBuild) ?? copies[0];
  if (!library) return undefined;
  const { version = '' } = library.manifest;
  const origin = `${name} ${version} is installed only as a dependency of ${library.parent.name}.`;
  const supported = SUPPORTED[name];
  if (supported && !supported.versions.test(version)) {
    const obstacle = `${origin} The steps need ${supported.range}, so update it there first.`;
    return { name, target: supported.range, obstacle };
  }
  const change = buildChangeBy(app, library);
  return { name, target: targetOf(app, library), obstacle: change && `${origin} ${change}` };
}

/** Whether tests can import the library once the blueprint has run. */
export function isImportable(app: AppFacts, name: string): boolean {
  return app.uses(name) && !indirectLibrary(app, name)?.obstacle;
}
