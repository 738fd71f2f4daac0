import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'vite';
import { FIXTURES } from '../../shared/steps/fixture-files.ts';
import { loadOptions } from '../options/load-options.ts';
import {
  FEATURE_EXTENSIONS,
  findAppFiles,
  isFeature,
  isTestHelper,
  STEPS_EXTENSION,
} from '../app/app-layout.ts';
import { appScriptFor } from '../legacy/classic-paths.ts';
import { compileFile, relativeSpecifier, testHelperCode, type AppBuild } from './compile-file.ts';
import { esbuildScan, rolldownScan } from './dependency-scan.ts';
import { missingGlobReport, PLUGIN_FLAG } from './never-run.ts';
import { compileTemplates } from './vite-templates.ts';
import { standInsFor } from '../legacy/stand-ins.ts';

const NAME = 'ember-yadda';
const EXTENSIONS = [...FEATURE_EXTENSIONS, STEPS_EXTENSION];
const OUR_FILES = new RegExp(
  `\\.(?:${EXTENSIONS.map((extension) => extension.slice(1)).join('|')})$`,
);
const TEST_HELPER = /\/tests\/test-helper\.[jt]s$/;

/**
 * Turns `.feature` files into test modules, and `.steps` files into step hashes.
 *
 * @example
 * export default defineConfig({ plugins: [emberYadda(), classicEmberSupport(), ember()] });
 */
export function emberYadda(): Plugin {
  let app: AppBuild;
  const pathOf = (file: string): string => relative(app.root, file).split(sep).join('/');

  // A load hook, since by the time of a transform Vite has decoded the file as UTF-8.
  const load = {
    filter: { id: OUR_FILES },
    handler(file: string) {
      const path = pathOf(file);
      if (!isFeature(path) && extname(path) !== STEPS_EXTENSION) return null;
      return { ...compileFile(readFileSync(file), path, app), moduleType: 'js' };
    },
  };

  /** Vite would follow a symlink out of `tests/`, where a file is no feature and finds no packages. */
  function fileAsLinked(specifier: string, importer = ''): string | null {
    const files = specifier.startsWith('.')
      ? [resolve(dirname(importer), specifier)]
      : [resolve(specifier), join(app.root, specifier)];
    const file = files.find((one) => pathOf(one).startsWith('tests/') && existsSync(one));
    return file ? file.split(sep).join('/') : null;
  }

  const resolveId = {
    filter: { id: new RegExp(`^\\.\\./|${OUR_FILES.source}`) },
    handler(specifier: string, importer?: string) {
      if (OUR_FILES.test(specifier)) return fileAsLinked(specifier, importer);
      const path = importer && appScriptFor(app.root, pathOf(importer), specifier);
      return path ? resolve(app.root, path).split(sep).join('/') : null;
    },
  };

  return {
    name: NAME,
    enforce: 'pre',
    resolveId,

    load: {
      filter: load.filter,
      async handler(file) {
        const loaded = load.handler(file);
        if (!loaded) return null;
        const { code, templates, ...rest } = loaded;
        const canImport = (specifier: string): Promise<boolean> =>
          this.resolve(specifier, file).then(Boolean, () => false);
        const build = { root: app.root, path: pathOf(file), canImport };
        return { ...rest, code: code + (await compileTemplates(templates, build)) };
      },
    },

    config({ root = '.' }) {
      process.env[PLUGIN_FLAG] = 'true';
      const appRoot = realpathSync(root);
      app = { root: appRoot, options: loadOptions(appRoot) };
      const scanFor = 'rolldownVersion' in this.meta ? rolldownScan : esbuildScan;
      return {
        resolve: {
          alias: Object.entries(standInsFor(app)).map(([name, replacement]) => ({
            find: new RegExp(`^${name}$`),
            replacement,
          })),
        },
        optimizeDeps: {
          extensions: EXTENSIONS,
          ...scanFor({ resolveId, load }),
        },
      };
    },

    transform: {
      filter: { id: TEST_HELPER },
      handler(code, file) {
        const path = pathOf(file);
        if (!isTestHelper(path)) return null;
        // Here, since only a build with tests has this file.
        const report = missingGlobReport(app);
        if (report) this.error({ message: report, stack: '' });
        const { labels } = findAppFiles(app.root);
        const loader = testHelperCode(labels && relativeSpecifier(path, labels), app);
        return loader ? { code: `${code}\n${loader}\n`, map: null } : null;
      },
    },

    hotUpdate({ type, file }) {
      const path = pathOf(file);
      const optionsChanged = path === 'package.json';
      if (optionsChanged) app.options = loadOptions(app.root);
      // Which files a feature imports depends on which exist, and it holds the fixtures that it names.
      const cameOrWent = type !== 'update' && path.startsWith('tests/');
      const filesChanged = cameOrWent || path.startsWith(`${FIXTURES}/`);
      if (!optionsChanged && !filesChanged && path !== 'tests/index.html') return;
      const affectsFeatures = optionsChanged || (filesChanged && !OUR_FILES.test(path));

      const { moduleGraph, hot } = this.environment;
      for (const [id, module] of moduleGraph.idToModuleMap) {
        if (TEST_HELPER.test(id) || (affectsFeatures && OUR_FILES.test(id)))
          moduleGraph.invalidateModule(module);
      }
      hot.send({ type: 'full-reload' });
    },
  };
}
