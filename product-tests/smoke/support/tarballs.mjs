import fs from 'node:fs';
import { basename, join } from 'node:path';
import { packInto } from '../../../scripts/pack-into.js';
import { digest, smokeFolder } from './folders.mjs';

let tarballs = JSON.parse(process.env.SMOKE_TARBALLS ?? 'null');

function pack() {
  fs.mkdirSync(smokeFolder, { recursive: true });
  const fresh = fs.mkdtempSync(join(smokeFolder, 'packing-'));
  const files = packInto(fresh).map((path) => basename(path));
  // Named by content, so that a package manager cannot take new tarballs for ones it has seen.
  const contents = Buffer.concat(files.map((file) => fs.readFileSync(join(fresh, file))));
  const folder = join(smokeFolder, `tarballs-${digest(contents)}`);
  fs.cpSync(fresh, folder, { recursive: true });
  fs.rmSync(fresh, { recursive: true });
  const nameOf = (file) => file.replace(/^ember-yadda-(.*)-\d+\.\d+\..*/, '@ember-yadda/$1');
  return Object.fromEntries(files.map((file) => [nameOf(file), `file:${join(folder, file)}`]));
}

/** Each package's tarball as a `file:` specifier, by name. */
export function packedPackages() {
  return (tarballs ??= pack());
}
