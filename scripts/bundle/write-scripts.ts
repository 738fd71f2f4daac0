import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'rolldown';
import { bundle } from './bundle.ts';
import { librariesIn, pathOfCopy, type Kind } from './library-paths.ts';
import type { Use } from './redirect-imports.ts';
import { ASSETS, NATIVE, PATCHES } from './special-cases.ts';

/** A module that has only the exports that are used, so that the rest is left out. */
function entryCode(kind: Kind, specifier: string, names: string[]): string {
  if (kind === 'require') return `module.exports = require('${specifier}');`;
  if (names.includes('*'))
    throw new Error(`Import what you need from "${specifier}" by name, so that it can be bundled.`);
  return `export { ${[...new Set(names)].join(', ')} } from '${specifier}';`;
}

/** Writes a script for each specifier, so that each still loads only when it is imported. */
export async function writeScripts(root: string, kind: Kind, uses: Use[]): Promise<string[]> {
  const isRequired = kind === 'require';
  const input: Record<string, string> = {};
  const entries = new Map<string, string>();
  for (const specifier of new Set(uses.map((use) => use.specifier))) {
    const names = uses.filter((use) => use.specifier === specifier).flatMap((use) => use.names);
    // The extension makes a default import mean what it does in Node.
    const id = join(root, 'entries', `${specifier}.${isRequired ? 'cjs' : 'mjs'}`);
    input[specifier] = id;
    entries.set(id, entryCode(kind, specifier, names));

    const { folder = '', paths = [] } = ASSETS[specifier] ?? {};
    const target = dirname(pathOfCopy(root, kind, specifier));
    for (const path of paths)
      cpSync(join(root, 'node_modules', specifier, folder, path), join(target, path));
  }

  const entryPlugin: Plugin = {
    name: 'entries',
    resolveId: {
      filter: { id: /[\\/]entries[\\/]/ },
      handler: (id) => (entries.has(id) ? id : null),
    },
    load: { filter: { id: /[\\/]entries[\\/]/ }, handler: (id) => entries.get(id) },
  };
  const extension = isRequired ? 'cjs' : 'js';
  return bundle({
    input,
    cwd: root,
    platform: kind === 'browser' ? 'browser' : 'node',
    external: NATIVE,
    plugins: [entryPlugin, PATCHES],
    // The Babel of ember-auto-import 2.6 refuses private methods.
    transform: { target: kind === 'browser' ? 'es2021' : 'node20.19' },
    treeshake: { manualPureFunctions: kind === 'browser' ? ['_defineProperty'] : [] },
    output: {
      dir: join(librariesIn(root), kind),
      format: isRequired ? 'cjs' : 'esm',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[hash].${extension}`,
      comments: { jsdoc: false },
      banner: '// Third-party code. Its licences are in dist/libraries/NOTICES.txt.',
    },
  });
}
