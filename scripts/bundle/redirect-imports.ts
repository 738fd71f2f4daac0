import { readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { findImports, type Import } from './find-imports.ts';
import { originalSpecifier, pathOfCopy, relativeSpecifier, type Kind } from './library-paths.ts';
import { isOfWorkspace, manifestIn, packageNameOf } from './manifest.ts';

export interface Use {
  kind: Kind;
  specifier: string;
  names: string[];
}

/** Points the files' imports of these packages at the copies, and says which copies that needs. */
export function redirectImports(root: string, files: string[], packages: string[]): Use[] {
  const manifest = manifestIn(root);
  const isForBrowser = 'ember-addon' in manifest || 'browser' in manifest;

  function kindOf(file: string, specifier: string, { isRequired }: Import): Kind {
    if (isOfWorkspace(manifest, specifier)) return 'ours';
    if (file.endsWith('.d.ts')) return 'types';
    if (isRequired) return 'require';
    return isForBrowser && !file.startsWith(join(root, 'dist', 'node', sep)) ? 'browser' : 'import';
  }

  return files.flatMap((file) => {
    const original = readFileSync(file, 'utf8');
    if (!packages.some((name) => original.includes(name))) return [];
    const uses: Use[] = [];
    let code = original;
    for (const found of findImports(file, original).reverse()) {
      const specifier = originalSpecifier(found.specifier);
      if (!packages.includes(packageNameOf(specifier))) continue;
      const kind = kindOf(file, specifier, found);
      const copy = relativeSpecifier(file, pathOfCopy(root, kind, specifier));
      code = code.slice(0, found.start) + copy + code.slice(found.end);
      uses.push({ kind, specifier, names: found.names });
    }
    if (code !== original) writeFileSync(file, code);
    return uses;
  });
}
