// Vite's scan for dependencies runs no plugins. If it misses what features import, the dev server
// bundles a second time and reloads the page in the middle of the tests.
import type { DepOptimizationOptions } from 'vite';

interface Hook<Handler> {
  filter: { id: RegExp };
  handler: Handler;
}

interface Hooks {
  resolveId: Hook<(specifier: string, importer?: string) => string | null>;
  load: Hook<(file: string) => Promise<{ code: string } | null>>;
}

type EsbuildHook = (
  options: { filter: RegExp },
  callback: (request: { path: string; importer?: string }) => unknown,
) => void;

const name = 'ember-yadda:scan';

/** For Vite 8. */
export function rolldownScan(hooks: Hooks): DepOptimizationOptions {
  return { rolldownOptions: { plugins: [{ name, ...hooks }] } };
}

/** For Vite 7. */
export function esbuildScan({ resolveId, load }: Hooks): DepOptimizationOptions {
  const setup = (esbuild: Record<'onResolve' | 'onLoad', EsbuildHook>): void => {
    esbuild.onResolve({ filter: resolveId.filter.id }, ({ path, importer }) => {
      const resolved = resolveId.handler(path, importer);
      return resolved && { path: resolved };
    });
    esbuild.onLoad({ filter: load.filter.id }, async ({ path }) => {
      const loaded = await load.handler(path);
      return loaded && { contents: loaded.code, loader: 'js' };
    });
  };
  return { esbuildOptions: { plugins: [{ name, setup }] } };
}
