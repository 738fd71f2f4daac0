import { packInto } from '../../../scripts/pack-into.js';
import { smokeFolder } from './folders.mjs';

let tarballs = JSON.parse(process.env.SMOKE_TARBALLS ?? 'null');

/** Each package's tarball as a `file:` specifier, by name. */
export function packedPackages() {
  return (tarballs ??= Object.fromEntries(
    Object.entries(packInto(smokeFolder)).map(([name, path]) => [name, `file:${path}`]),
  ));
}
