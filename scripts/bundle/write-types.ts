import { cpSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn } from './files.ts';
import { pathOfCopy } from './library-paths.ts';
import { redirectImports } from './redirect-imports.ts';
import { PUBLIC_TYPES } from './special-cases.ts';

/** Copies the declarations that our public types need, and gives the originals' paths. */
export function writeTypes(root: string): string[] {
  return PUBLIC_TYPES.flatMap((name) => {
    const source = realpathSync(join(root, 'node_modules', name, 'dist'));
    const target = dirname(pathOfCopy(root, 'types', name));
    const originals = filesIn(source).filter((file) => file.endsWith('.d.ts'));
    for (const file of originals) cpSync(file, join(target, relative(source, file)));
    redirectImports(root, filesIn(target), PUBLIC_TYPES);
    return originals;
  });
}
