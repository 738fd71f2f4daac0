// Leaves out of a build what a run of some features does not load.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { pathFrom } from '../../storage/files.ts';

const NOTHING = '\0ember-yadda-left-out';
const TEST_FILE = /-test\.(?:[cm]?[jt]s|g[jt]s)$/;
const FEATURE_FILE = /\.(?:feature|spec|specification)$/;

/** @param features Paths from the root. */
export function onlyFeatures(root: string, features: string[]): Plugin {
  const wanted = new Set(features);
  // A file that steps import by name stays, whatever it is called.
  const isTestPage = (importer: string): boolean => {
    const path = pathFrom(root, importer);
    if (path.startsWith('tests/index.html')) return true;
    return /^tests\/[^/?]+$/.test(path) && readFileSync(importer).includes('import.meta.glob');
  };

  return {
    name: 'ember-yadda-only-features',

    options(options) {
      const pages = Object.entries(typeof options.input === 'object' ? options.input : {});
      const kept = pages.filter(([, page]) => pathFrom(root, resolve(root, page)) !== 'index.html');
      const isNamed = !Array.isArray(options.input) && kept.length > 0;
      return isNamed ? { ...options, input: Object.fromEntries(kept) } : null;
    },

    resolveId: {
      order: 'pre',
      filter: { id: [TEST_FILE, FEATURE_FILE] },
      handler(specifier, importer) {
        if (!importer || !/^[./]/.test(specifier) || !isTestPage(importer)) return null;
        const files = [resolve(dirname(importer), specifier), resolve(root, `.${specifier}`)];
        return files.some((file) => wanted.has(pathFrom(root, file))) ? null : NOTHING;
      },
    },

    load: { filter: { id: /ember-yadda-left-out$/ }, handler: () => 'export {};' },
  };
}
