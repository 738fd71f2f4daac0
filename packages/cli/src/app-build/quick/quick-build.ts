// The app's own Vite build, with a memory for its two slow parts: the prebuild and Babel.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Vite from 'vite';
import type { BuildAnswer } from '../build-protocol.ts';
import { BabelCache, type Output } from './babel-cache.ts';
import { CacheFile } from './cache-file.ts';
import { digestOf, pathsToWatch, type Stamp } from '../tracing/inputs.ts';
import { noteInstallation } from '../tracing/installation.ts';
import { isInstalled } from '../tracing/is-installed.ts';
import { onlyFeatures } from './only-features.ts';
import { Prebuild } from './prebuild.ts';
import { shareResolutions } from './shared-resolutions.ts';
import { noteScripts, trace } from '../tracing/trace.ts';

export interface QuickSettings {
  root: string;
  mode: string;
  outDir: string;
  cacheFolder: string;
  /** The folders of those packages. */
  vite: string;
  embroider: string;
}

type Transform = (this: unknown, code: string, id: string, ...rest: unknown[]) => Output;

/** Embroider reads these once for its resolver, and Babel's plugins share what it has read. */
const SHARED_WITH_BABEL = /[\\/](?:package|resolver|rewritten-packages.index)\.json$/;
/** Vite's bundle of its config, and files of the system that differ at every look. */
const FLEETING = /\.timestamp-\d+|[\\/]\.vite-temp\b|^\/proc\//;
/** Vite 7 bundles its config with esbuild, and reports what that has read. */
const CONFIG_BUNDLER = /^runs .*[\\/]esbuild(?:\.exe)? --service=/;
/** Of the memory after the first build. Vite does not give all of it back. */
const MOST_GROWTH = 1.3;

class Outdated extends Error {}

export class QuickBuild {
  readonly #settings: QuickSettings;
  readonly #babel: BabelCache;
  readonly #vite: Promise<typeof Vite>;
  readonly #takeImports: () => Stamp[];
  readonly #seenPlugins = new WeakSet<object>();
  #prebuild: Prebuild | undefined;
  #isConfiguring = false;
  /** What this build has read that is no package. */
  #sources = new Set<string>();
  readonly #written = new Set<string>();
  /** What Babel or the Vite config has done out of the tracer's sight. */
  #escape: string | undefined;
  /** Set by the first build that succeeds. */
  #firstMemory: number | undefined;

  constructor(settings: QuickSettings) {
    this.#settings = settings;
    const { root, mode, cacheFolder, vite } = settings;
    const babel = (this.#babel = new BabelCache(new CacheFile(join(cacheFolder, 'babel'), mode)));
    noteInstallation(babel.inputs, root);
    const counts = (): boolean => this.#isConfiguring || babel.isCompiling;
    const escape = (deed: string): void => {
      if (counts() && !(this.#isConfiguring && CONFIG_BUNDLER.test(deed))) this.#escape ??= deed;
    };
    this.#takeImports = trace({
      read: (aspect, path) => {
        if (FLEETING.test(path) || path.startsWith(cacheFolder)) return;
        if (counts() || SHARED_WITH_BABEL.test(path)) babel.note(aspect, path);
        if (aspect === 'content') this.#sources.add(path);
      },
      require: (request) => counts() && babel.inputs.noteImport(request),
      write: (path) => {
        this.#written.add(path);
        if (babel.isCompiling) escape(`writes ${path}`);
      },
      escape,
    });
    process.on('worker', () => babel.isCompiling && escape('starts a worker'));
    const entry = createRequire(join(vite, 'package.json')).resolve('vite');
    this.#vite = import(pathToFileURL(entry).href) as Promise<typeof Vite>;
  }

  async run(features: string[]): Promise<BuildAnswer> {
    const error = await this.#build(features).then(
      () => undefined,
      (thrown: unknown) => (thrown instanceof Error ? thrown : new Error('')),
    );
    this.#isConfiguring = false;
    const isLasting = ({ path, specifier }: Stamp): boolean =>
      !FLEETING.test(`${path} ${specifier}`);
    this.#babel.inputs.merge(this.#takeImports().filter(isLasting));
    if (error instanceof Outdated) return { isOutdated: true };
    const memory = process.memoryUsage.rss();
    if (!this.#firstMemory && !this.#babel.isStored) this.#noteScripts();
    if (!error) this.#firstMemory ??= memory;

    const escapes = [
      this.#prebuild?.escape &&
        `Embroider's prebuild cannot be cached, because it ${this.#prebuild.escape}.`,
      this.#escape &&
        `Babel's output cannot be cached, because the Babel or Vite config ${this.#escape}.`,
    ];
    const stamps = [this.#babel, this.#prebuild].flatMap((one) => one?.inputs?.stamps ?? []);
    const read = stamps.flatMap(pathsToWatch);
    // To watch what a build writes would start the next one.
    const isSource = (path: string): boolean =>
      !isInstalled(path) && !this.#written.has(path) && !this.#prebuild?.isOutput(path);
    return {
      error: error?.message,
      remarks: escapes.filter((remark) => remark !== undefined),
      sources: [...new Set([...this.#sources, ...read])].filter(isSource),
      // Node remembers a config that has failed to load.
      isSpent: Boolean(this.#escape) || memory > (this.#firstMemory ?? 0) * MOST_GROWTH,
    };
  }

  /** After a failure too: the files that did compile need not again. */
  save(): void {
    if (!this.#babel.hasGrown || this.#escape) return;
    this.#noteScripts();
    this.#babel.save();
  }

  async #build(features: string[]): Promise<void> {
    const { root, mode, outDir } = this.#settings;
    this.#refuseIfOutdated();
    const vite = await this.#vite;
    this.#sources = new Set();
    this.#isConfiguring = true;
    await vite.build({
      mode,
      logLevel: 'warn',
      build: {
        outDir,
        emptyOutDir: true,
        sourcemap: true,
        minify: false,
        cssMinify: false,
        chunkSizeWarningLimit: Infinity,
      },
      plugins: [onlyFeatures(root, features), this.#plugin()],
    });
  }

  /** What a process has loaded, it cannot load again. */
  #refuseIfOutdated(): void {
    if (this.#babel.inputs.findChange()) throw new Outdated();
  }

  #plugin(): Vite.Plugin {
    const sources = this.#sources;
    return {
      name: 'ember-yadda-quick-build',
      configResolved: {
        order: 'post',
        handler: ({ plugins, configFileDependencies }) => {
          for (const file of configFileDependencies)
            this.#babel.inputs.noteAfterwards(file, performance.timeOrigin);
          this.#isConfiguring = false;
          // Vite has followed the config's imports itself, and they may lead elsewhere than before.
          const config = digestOf(configFileDependencies.toSorted().join('\n'));
          for (const plugin of plugins) this.#adapt(plugin, plugins, config);
        },
      },
      options: {
        order: 'post',
        handler: () => this.#babel.startBuild(!this.#escape),
      },
      buildEnd() {
        for (const id of this.getModuleIds())
          if (!id.includes('\0')) sources.add(id.split('?')[0]!);
      },
    };
  }

  #adapt(plugin: Vite.Plugin, all: readonly Vite.Plugin[], config: string): void {
    if (!['embroider-builder', 'embroider-resolver', 'babel'].includes(plugin.name)) return;
    if (this.#seenPlugins.has(plugin)) throw new Outdated();
    this.#seenPlugins.add(plugin);
    if (plugin.name === 'embroider-resolver') return shareResolutions(plugin, all);
    if (plugin.name === 'babel')
      return this.#rememberBabel(plugin, `${config} ${all.indexOf(plugin)}`);
    const start = plugin.options as () => Promise<void>;
    const prebuild = (this.#prebuild ??= this.#newPrebuild());
    let ensured: Promise<void> | undefined;
    plugin.options = () =>
      (ensured ??= prebuild.ensure(start).then((hasRun) => {
        if (hasRun && (this.#firstMemory ?? this.#babel.isStored)) this.#refuseIfOutdated();
      }));
  }

  #rememberBabel(plugin: Vite.Plugin, name: string): void {
    if (!plugin.transform) return;
    const hook =
      typeof plugin.transform === 'object' ? plugin.transform : { handler: plugin.transform };
    const compile = hook.handler as Transform;
    const babel = this.#babel;
    plugin.transform = {
      ...hook,
      handler(code, id, ...rest) {
        return babel.transform(name, id, code, () => compile.call(this, code, id, ...rest));
      },
    };
  }

  #newPrebuild(): Prebuild {
    const { root, mode, cacheFolder, embroider } = this.#settings;
    const core = createRequire(join(embroider, 'package.json'))('@embroider/core') as {
      locateEmbroiderWorkingDir(root: string): string;
    };
    return new Prebuild(new CacheFile(join(cacheFolder, 'prebuild'), mode), {
      root,
      workingFolder: core.locateEmbroiderWorkingDir(root),
      log: join(cacheFolder, 'prebuild.log'),
    });
  }

  #noteScripts(): void {
    noteScripts(this.#babel.inputs, (path) => !FLEETING.test(path));
  }
}
