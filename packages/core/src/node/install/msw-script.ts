// The ways in which an app may serve MSW's worker script to its tests.
import { join, posix, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { AppFacts } from './app-facts.ts';
import { resolveImport, stringsFrom } from './imported-scripts.ts';
import { foldersUpFrom, manifestIn, type InstalledPackage } from './installed-packages.ts';
import { viteConfigs } from './vite-edits.ts';

const SCRIPT = 'mockServiceWorker.js';
const SIGN = /mockServiceWorker|\bmsw[/ ](?:vite|lib|init)\b|vite-plugin-msw/;
const NOT_SOURCE = ['**/node_modules/**', 'dist*/**', 'tmp/**'];

const hasSign = (texts: string[]): boolean => texts.some((text) => SIGN.test(text));

/** MSW copies the script there as it is installed. A workspace says so at its root. */
function hasWorkerDirectory({ root }: AppFacts): boolean {
  return foldersUpFrom(root).some((folder) =>
    [manifestIn(folder)?.msw?.workerDirectory ?? []]
      .flat()
      .some((path) => !relative(root, resolve(folder, path)).startsWith('..')),
  );
}

function isServedByAddon(app: AppFacts, { folder, manifest }: InstalledPackage): boolean {
  const { main = manifest.main ?? 'index', 'public-assets': assets = {} } =
    manifest['ember-addon'] ?? {};
  const script = resolveImport(app, 'package.json', `./${relative(app.root, join(folder, main))}`);
  return (
    globSync(`public/**/${SCRIPT}`, { cwd: folder }).length > 0 ||
    hasSign([...Object.values(assets), ...stringsFrom(app, script ? [script] : [])])
  );
}

/** A script under another name is known by the option that gives MSW its address. */
function hasOwnAddress(app: AppFacts): boolean {
  return globSync('{app,mocks,msw,src,tests}/**/*.{js,ts}', {
    cwd: app.root,
    ignore: NOT_SOURCE,
  }).some((path) => /\bserviceWorker:\s*\{[^}]*\burl:(?!.*mockServiceWorker)/.test(app.read(path)));
}

export function servesWorkerScript(app: AppFacts): boolean {
  const configs = globSync('{ember-cli-build,testem}.{js,cjs,mjs}', { cwd: app.root });
  const settings = stringsFrom(app, [...configs, ...viteConfigs(app)]);
  const served = ['public', 'tests/dummy/public', ...settings].map((text) =>
    posix.join('.', text, '/'),
  );
  const copies = globSync(`**/${SCRIPT}`, { cwd: app.root, ignore: NOT_SOURCE });
  const addons = app.installed.filter(
    (one) =>
      one.isInBuild &&
      (one.isLocal || app.installed.some(({ name, parent }) => name === 'msw' && parent === one)),
  );
  return (
    hasSign([...settings, ...Object.values(app.manifest.scripts ?? {})]) ||
    copies.some((path) => served.some((folder) => path.startsWith(folder))) ||
    hasWorkerDirectory(app) ||
    addons.some((addon) => isServedByAddon(app, addon)) ||
    hasOwnAddress(app)
  );
}
