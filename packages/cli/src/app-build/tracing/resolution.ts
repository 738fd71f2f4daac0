// Which file an import leads to. Node works that out without `fs`, so its reads cannot be traced.
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ResolverFactory } from 'oxc-resolver';
import { isInstalled } from './is-installed.ts';

export interface Import {
  importer: string;
  specifier: string;
}

const asPath = (text: string): string => (text.startsWith('file:') ? fileURLToPath(text) : text);

/** Undefined for an import that can only change with the installed packages. */
export function importToFollow(specifier: string, importer = ''): Import | undefined {
  const found = { importer: asPath(importer), specifier: asPath(specifier) };
  if (isBuiltin(specifier) || !isAbsolute(found.importer)) return undefined;
  const decidingPath = isAbsolute(found.specifier) ? found.specifier : found.importer;
  return isInstalled(decidingPath) ? undefined : found;
}

let resolvers: ResolverFactory[] | undefined;

/** The real paths that `import` and `require` would find now. */
export function targetsOf({ importer, specifier }: Import): string {
  resolvers ??= ['import', 'require'].map(
    (condition) => new ResolverFactory({ conditionNames: ['node', 'module-sync', condition] }),
  );
  return resolvers
    .map((resolver) => {
      resolver.clearCache();
      return resolver.sync(dirname(importer), specifier).path ?? 'nothing';
    })
    .join('\n');
}
