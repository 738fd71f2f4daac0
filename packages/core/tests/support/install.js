import { AppFacts } from '../../src/node/install/app-facts.ts';
import { writeFiles } from '../../src/node/install/apply-changes.ts';
import { missingPackages } from '../../src/node/install/companions.ts';
import { planInstall } from '../../src/node/install/plan-install.ts';
import { tempApp } from './temp-app.js';

export function appWith(packages, files = {}) {
  const names = ['@ember-yadda/core', ...packages];
  const devDependencies = Object.fromEntries(names.map((name) => [name, '*']));
  return tempApp({ 'package.json': { devDependencies }, ...files });
}

/**
 * Installs packages as pnpm does: each can resolve only what it declares.
 * @param manifests By name. With `workspace: true` it lies beside the app. `files` are its other files.
 */
export function appWithInstalled(packages, manifests, files) {
  const app = appWith(packages, files);
  const folderOf = (name) =>
    manifests[name].workspace ? `../${name}` : `node_modules/.pnpm/${name}/package`;
  const link = (from, names) => {
    for (const name of names.filter((one) => one in manifests))
      app.link(`${from}/node_modules/${name}`, folderOf(name));
  };
  link('.', packages);
  for (const [name, { files: own = {}, workspace, ...manifest }] of Object.entries(manifests)) {
    const all = { 'package.json': { name, version: '1.0.0', ...manifest }, ...own };
    for (const [path, contents] of Object.entries(all))
      app.write(`${folderOf(name)}/${path}`, contents);
    const { dependencies, peerDependencies, devDependencies } = manifest;
    const declared = { ...dependencies, ...peerDependencies, ...(workspace && devDependencies) };
    link(folderOf(name), Object.keys(declared));
  }
  return app;
}

/** Options as ember-cli gives them to a blueprint. Warnings go to `warnings`. */
export function optionsFor(app, more = {}) {
  const warnings = [];
  const ui = { writeLine() {}, writeWarnLine: (line) => warnings.push(line) };
  return { project: app, ui, warnings, ...more };
}

/** What the default blueprint does, with packages only noted in package.json. */
export async function install(app) {
  const facts = new AppFacts(app.root);
  const changes = planInstall(facts);
  const packages = missingPackages(facts).map(({ name }) => name);
  await writeFiles(changes, optionsFor(app));
  if (packages.length > 0) {
    const manifest = JSON.parse(app.read('package.json'));
    for (const name of packages) manifest.devDependencies[name] = '*';
    app.write('package.json', manifest);
  }
  return {
    packages,
    written: changes.flatMap(({ path }) => path ?? []),
    instructions: changes.flatMap(({ instruction }) => instruction ?? []).join('\n'),
  };
}
