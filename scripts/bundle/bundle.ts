import { build, type BuildOptions, type Plugin } from 'rolldown';
import { originalSpecifier } from './library-paths.ts';

// From a package's copy of a library, we could not tell whose code is in the bundle.
const originals: Plugin = {
  name: 'originals',
  resolveId: {
    filter: { id: /\/libraries\// },
    handler(written, importer) {
      const specifier = originalSpecifier(written);
      return specifier === written ? null : this.resolve(specifier, importer);
    },
  },
};

/** Writes a bundle, and gives the ids of the modules in it, which `noticesFor` takes. */
export async function bundle(options: BuildOptions): Promise<string[]> {
  const { output } = await build({
    ...options,
    plugins: [originals, options.plugins],
    experimental: { attachDebugInfo: 'none' },
    // An import that is not resolved here would be looked for among the app's packages.
    onLog: (level, log, handle) => handle(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
  });
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
}
