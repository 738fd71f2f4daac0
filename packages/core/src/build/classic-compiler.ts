// The classic build's counterpart of the Vite plugin.
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Plugin from 'broccoli-plugin';
import { globSync } from 'tinyglobby';
import type { Options } from '../model/options.ts';
import { findAppFiles, isFeature, isTestHelper, STEPS_EXTENSION } from './app-layout.ts';
import { compileFile, labelLoader, relativeSpecifier, type AppBuild } from './compile-file.ts';

export type Tree = ConstructorParameters<typeof Plugin>[0][number];

export interface ClassicApp {
  /** The folder of the tree that holds `tests`. */
  name: string;
  root: string;
  loadOptions(this: void): Options;
}

interface Job {
  output: string;
  /** What the output depends on, besides its source. */
  settings: unknown;
  compile(source: Buffer): string;
}

// The classic loader knows a module by its path without the extension.
const specifierOf = (from: string, to: string): string =>
  relativeSpecifier(from, to).replace(/\.\w+$/, '');

function jobFor(path: string, app: AppBuild): Job | undefined {
  const compile = (source: Buffer): string => {
    const { code, map } = compileFile(source, path, app);
    const encoded = Buffer.from(map).toString('base64');
    return `${code}//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
  };
  // The test loader wants `-test`, and the extension stays so that `foo-test.js` is not replaced.
  if (isFeature(path)) {
    const settings = [app.options, findAppFiles(app.root, path)];
    return { output: `${path}-test.js`, settings, compile };
  }
  if (path.endsWith(STEPS_EXTENSION)) {
    return { output: `${path}.js`, settings: app.options, compile };
  }
  const labels = isTestHelper(path) && findAppFiles(app.root).labels;
  if (!labels) return undefined;
  // On the first line, so that the others keep their numbers.
  const loader = labelLoader(specifierOf(path, labels)).replaceAll('\n', ' ');
  return { output: path, settings: labels, compile: (source) => `${loader} ${source.toString()}` };
}

/** Gives only the modules that it writes, to be laid over the tree of tests. */
export class ClassicCompiler extends Plugin {
  readonly #app: ClassicApp;
  readonly #fingerprints = new Map<string, string>();

  constructor(tests: Tree, app: ClassicApp) {
    super([tests], { name: 'ember-yadda', persistentOutput: true, needsCache: false });
    this.#app = app;
  }

  override build(): void {
    const { name, root, loadOptions } = this.#app;
    const app = { root, options: loadOptions(), specifierOf };
    const input = join(this.inputPaths[0]!, name);
    const stale = new Set(this.#fingerprints.keys());

    for (const path of globSync('tests/**', { cwd: input })) {
      const job = jobFor(path, app);
      if (!job) continue;
      const output = join(this.outputPath, name, job.output);
      const { mtimeMs, size } = statSync(join(input, path));
      const fingerprint = JSON.stringify([mtimeMs, size, job.settings]);
      stale.delete(output);
      if (this.#fingerprints.get(output) === fingerprint) continue;
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, job.compile(readFileSync(join(input, path))));
      this.#fingerprints.set(output, fingerprint);
    }

    for (const output of stale) {
      rmSync(output);
      this.#fingerprints.delete(output);
    }
  }
}
