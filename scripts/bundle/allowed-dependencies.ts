// What installing one of our packages may add to an app. Everything else has to be bundled.
import { join } from 'node:path';
import { manifestIn } from './manifest.ts';

/**
 * Native code, which comes as one package for each platform. The libraries' loaders are bundled, and
 * their bindings are our optional dependencies. Hoisting a binding does no harm: only a loader
 * imports it, and each loader declares the exact version that it needs.
 */
const WITH_BINDINGS = ['oxc-parser', 'oxc-resolver'];

/** It has dependencies of its own, which npm and Yarn install on every platform. */
const WASM_BINDING = /-wasm32-/;

/** For the package in this folder. */
export function dependencyProblems(root: string): string[] {
  const { name, dependencies, devDependencies = {}, optionalDependencies = {} } = manifestIn(root);
  const bindings = WITH_BINDINGS.filter((library) => library in devDependencies)
    .map((library) => manifestIn(join(root, 'node_modules', library)))
    .flatMap((library) => Object.entries(library.optionalDependencies ?? {}))
    .filter(([binding]) => !WASM_BINDING.test(binding));
  const isBinding = (other: string): boolean => bindings.some(([binding]) => binding === other);
  const extra = [
    ...Object.keys(dependencies ?? {}),
    ...Object.keys(optionalDependencies).filter((other) => !isBinding(other)),
  ];
  return [
    ...extra.map(
      (other) =>
        `${name} would install ${other} into apps. Make it a devDependency, and the build bundles it.`,
    ),
    ...bindings
      .filter(([binding, version]) => optionalDependencies[binding] !== version)
      .map(
        ([binding, version]) =>
          `${name} needs "${binding}": "${version}" as an optional dependency.`,
      ),
  ];
}
