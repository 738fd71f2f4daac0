// Finds the file that an import means, as Ember's builds would.
import { realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import type { AppSources } from '../app-sources.ts';

const EXTENSIONS = ['.ts', '.js', '.gts', '.gjs', '.mjs', '.mts'];

export class ImportResolver {
  readonly #sources: AppSources;
  readonly #realRoot: string;
  readonly #packages = new ResolverFactory({
    conditionNames: ['browser', 'import', 'module', 'development'],
    mainFields: ['module', 'main'],
    extensions: EXTENSIONS,
  });

  constructor(sources: AppSources) {
    this.#sources = sources;
    this.#realRoot = realpathSync(sources.root);
  }

  resolve(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('.')) return this.#find(resolve(dirname(importer), specifier));
    const { root } = this.#sources;
    const [, name = '', path = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
    const folder = this.packageFolder(name, dirname(importer));
    const isTheApp = folder === undefined || folder === this.#realRoot;
    // The app is imported by its module prefix, which need not be its package's name.
    const ofTheApp =
      isTheApp && path && this.#find(join(root, /^tests\//.test(path) ? '' : 'app', path));
    // A classic addon keeps its modules in these folders.
    const classic = path.replace(/^(test-support\b)?/, (found) =>
      found ? `addon-${found}` : 'addon/',
    );
    return (
      ofTheApp ||
      (folder && this.#find(join(folder, classic))) ||
      this.#packages
        .sync(dirname(importer), specifier)
        .path?.replace(this.#realRoot + sep, () => root + sep)
    );
  }

  /** The real folder of an installed package. */
  packageFolder(name: string, from: string): string | undefined {
    for (let folder = from; ; folder = dirname(folder)) {
      const candidate = join(folder, 'node_modules', name);
      if (this.#sources.exists(join(candidate, 'package.json'))) return realpathSync(candidate);
      if (dirname(folder) === folder) return undefined;
    }
  }

  #find(path: string): string | undefined {
    const stems = [path.replace(/\.m?js$/, ''), join(path, 'index')];
    return [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))].find(
      (candidate) => this.#sources.exists(candidate),
    );
  }
}
