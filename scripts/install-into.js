// Builds the packages and installs them into an app. It runs on the Node that the app uses.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { packInto } from './pack-into.js';
import { refuse } from './refuse.js';
import { pnpm } from './toolchain.js';

const OUR_FOLDER = /^ember-yadda-[\da-f]{8}$/;

function emberOf(manifest) {
  if (!fs.existsSync(manifest)) refuse(`There is no ${manifest}. Give the folder of an Ember app.`);
  try {
    return createRequire(manifest).resolve('ember-cli/bin/ember');
  } catch {
    return refuse("The app has no ember-cli installed. Install the app's packages first.");
  }
}

if (process.argv.length !== 3) refuse('Usage: node scripts/install-into.js PATH/TO/APP');
const app = resolve(process.argv[2]);
const manifest = join(app, 'package.json');
const ember = emberOf(manifest);

pnpm('install', '--frozen-lockfile');
pnpm('run', 'build');
const tarballs = Object.fromEntries(
  Object.entries(packInto(join(app, 'vendor'), pnpm)).map(([name, path]) => [
    name,
    `file:${relative(app, path).replaceAll('\\', '/')}`,
  ]),
);

// The blueprint leaves alone the packages that the app has.
const updated = fs
  .readFileSync(manifest, 'utf8')
  .replace(/"(@ember-yadda\/[\w-]+)"(\s*:\s*)"[^"]*"/g, (entry, name, colon) =>
    tarballs[name] ? `"${name}"${colon}"${tarballs[name]}"` : entry,
  );
fs.writeFileSync(manifest, updated);

const core = tarballs['@ember-yadda/core'];
// Without the name in front, ember-cli runs no blueprint.
const args = [ember, 'install', `@ember-yadda/core@${core}`];
const { status } = spawnSync(process.execPath, args, { cwd: app, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

for (const name of fs.readdirSync(join(app, 'vendor')))
  if (OUR_FOLDER.test(name) && !core.includes(name))
    fs.rmSync(join(app, 'vendor', name), { recursive: true });
console.log(`\nNow run "npx ember-yadda test" in ${app}.`);
