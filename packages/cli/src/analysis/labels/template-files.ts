// The files whose templates can end up on the page: the app's, and those of its addons.
import { join } from 'node:path';
import type { AppSources } from '../app-sources.ts';
import type { ImportResolver } from '../scripts/resolve-import.ts';

const TEMPLATE_FILE = /(?<!\.d)\.(?:hbs|handlebars|html|svg|steps|[mg]?[jt]s)$/;

const APP_FOLDERS = ['app', 'addon', 'src', 'lib', 'tests'];
const ADDON_FOLDERS = ['app', 'addon', 'addon-test-support', 'dist'];
/** These render nothing of their own, and their comments are full of examples. */
const FRAMEWORK =
  /^(?:ember-(?:source|cli|qunit)$|@(?:ember|ember-yadda|ember-data|embroider|warp-drive)\/)/;

interface Manifest {
  keywords?: string[];
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  'ember-addon'?: { paths?: string[] };
}

function manifestIn(folder: string, sources: AppSources): Manifest {
  try {
    return (JSON.parse(sources.text(join(folder, 'package.json')).text) as Manifest | null) ?? {};
  } catch {
    return {};
  }
}

function filesIn(root: string, folders: string[], sources: AppSources): string[] {
  return folders
    .flatMap((folder) => sources.list(join(root, folder)))
    .filter((file) => TEMPLATE_FILE.test(file));
}

export function appTemplateFiles(sources: AppSources): string[] {
  return filesIn(sources.root, APP_FOLDERS, sources);
}

export function addonTemplateFiles(sources: AppSources, resolver: ImportResolver): string[] {
  const addons = new Set<string>();
  const visit = (
    folder: string,
    { dependencies, devDependencies, ...manifest }: Manifest,
  ): void => {
    const names = Object.keys({ ...dependencies, ...(folder === sources.root && devDependencies) });
    const installed = names
      .filter((name) => !FRAMEWORK.test(name))
      .flatMap((name) => resolver.packageFolder(name, folder) ?? []);
    const inRepo = (manifest['ember-addon']?.paths ?? []).map((path) => join(folder, path));
    for (const addon of [...installed, ...inRepo]) {
      if (addons.has(addon)) continue;
      const itsManifest = manifestIn(addon, sources);
      if (!itsManifest.keywords?.includes('ember-addon')) continue;
      addons.add(addon);
      visit(addon, itsManifest);
    }
  };
  visit(sources.root, manifestIn(sources.root, sources));
  return [...addons].flatMap((addon) => filesIn(addon, ADDON_FOLDERS, sources));
}
