// Vite's scan for dependencies runs no plugins. If it misses what features import, the dev server
// bundles a second time and reloads the page in the middle of the tests.
import type { DepOptimizationOptions } from 'vite';

interface Hook<Handler> {
  filter: { id: RegExp };
  handler: Handler;
}

interface Hooks {
  resolveId: Hook<(specifier: string, importer?: string) => string | null>;
  load: Hook<(file: string) => { code: string } | null>;
}

type EsbuildHook = (
  options: { filter: RegExp },
  callback: (request: { path: string; importer?: string }) => unknown,
) => void;

const name = 'ember-yadda:scan';

function scannedCode(load: Hooks['load'], file: string): string | undefined {
  const loaded = load.handler(file);
  // The scan cannot see the test helper's import of this, which our transform adds.
  return loaded ? `${loaded.code}import '@ember-yadda/core/-private/runtime';` : undefined;
}

/** For Vite 8. */
export function rolldownScan({ resolveId, load }: Hooks): DepOptimizationOptions {
  const handler = (file: string) => {
    const code = scannedCode(load, file);
    return code ? { code, moduleType: 'js' } : null;
  };
  return { rolldownOptions: { plugins: [{ name, resolveId, load: { ...load, handler } }] } };
}

/** For Vite 7. */
export function esbuildScan({ resolveId, load }: Hooks): DepOptimizationOptions {
  const setup = (esbuild: Record<'onResolve' | 'onLoad', EsbuildHook>): void => {
    esbuild.onResolve({ filter: resolveId.filter.id }, ({ path, importer }) => {
      const resolved = resolveId.handler(path, importer);
      return resolved && { path: resolved };
    });
    esbuild.onLoad({ filter: load.filter.id }, ({ path }) => {
      const contents = scannedCode(load, path);
      return contents && { contents, loader: 'js' };
    });
  };
  return { esbuildOptions: { plugins: [{ name, setup }] } };
}
