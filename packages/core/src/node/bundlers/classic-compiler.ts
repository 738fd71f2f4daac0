// The classic build's counterpart of the Vite plugin.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, posix } from 'node:path';
import Plugin from 'broccoli-plugin';
import { globSync } from 'tinyglobby';
import type { Options } from '../../shared/model/options.ts';
import {
  findAppFiles,
  isFeature,
  isTestHelper,
  SCRIPT_EXTENSIONS,
  STEPS_EXTENSION,
} from '../app/app-layout.ts';
import { FIXTURES } from '../../shared/steps/fixture-files.ts';
import { listFixtures } from '../generate/fixture-files.ts';
import { checkedTemplates } from './classic-templates.ts';
import { compileFile, relativeSpecifier, testHelperCode, type AppBuild } from './compile-file.ts';
import { literal } from '../syntax/literal.ts';
import { standInsFor, withStandIns } from '../legacy/stand-ins.ts';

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
  /** Undefined where the file can stay as it is. */
  compile(source: Buffer): string | undefined;
}

// The classic loader knows a module by its path without the extension.
const specifierOf = (from: string, to: string): string =>
  relativeSpecifier(from, to).replace(/\.\w+$/, '');

/** Differs whenever a file in tests/fixtures does. */
function stampOfFixtures(root: string): string {
  const stamps = listFixtures(root).map((path) => {
    const { ctimeMs, size } = statSync(join(root, FIXTURES, path));
    return [path, ctimeMs, size];
  });
  return createHash('sha1').update(JSON.stringify(stamps)).digest('hex');
}

function jobsFor(path: string, app: AppBuild, fixtures: string): Job[] {
  const compile = (source: Buffer): string => {
    const { code, map, templates } = compileFile(source, path, app);
    const encoded = Buffer.from(map).toString('base64');
    return `${code}${checkedTemplates(templates, app.root)}//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
  };
  // The test loader wants `-test`, and the extension stays so that `foo-test.js` is not replaced.
  if (isFeature(path)) {
    const settings = [app.options, findAppFiles(app.root, path), fixtures];
    return [{ output: `${path}-test.js`, settings, compile }];
  }
  if (path.endsWith(STEPS_EXTENSION)) {
    // Webpack takes an import of `auth.steps` for that very file.
    const forward = (): string =>
      `export { default } from ${literal(`./${posix.basename(path)}.js`)};\n`;
    return [
      { output: `${path}.js`, settings: [app.options, fixtures], compile },
      { output: path, settings: null, compile: forward },
    ];
  }
  return SCRIPT_EXTENSIONS.includes(extname(path)) ? [scriptJob(path, app)] : [];
}

function scriptJob(path: string, app: AppBuild): Job {
  const standIns = standInsFor(app);
  const labels = isTestHelper(path) ? findAppFiles(app.root).labels : undefined;
  // On the first line, so that the others keep their numbers.
  const loader = isTestHelper(path) ? testHelperCode(labels && specifierOf(path, labels), app) : '';
  const compile = (source: Buffer): string | undefined => {
    const code = loader + withStandIns(source.toString(), standIns);
    return code === source.toString() ? undefined : code;
  };
  return { output: path, settings: [loader, standIns], compile };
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
    const { root, loadOptions } = this.#app;
    // Not every Embroider puts the tests into that folder.
    const name = existsSync(join(this.inputPaths[0]!, this.#app.name)) ? this.#app.name : '';
    const app = { root, options: loadOptions(), specifierOf };
    const input = join(this.inputPaths[0]!, name);
    const stale = new Set(this.#fingerprints.keys());

    const paths = globSync('tests/**', { cwd: input });
    const fixtures = stampOfFixtures(root);
    const jobs = paths.flatMap((path) =>
      jobsFor(path, app, fixtures).map((job) => ({ path, job })),
    );
    for (const { path, job } of jobs) {
      const output = join(this.outputPath, name, job.output);
      const { mtimeMs, size } = statSync(join(input, path));
      const fingerprint = JSON.stringify([mtimeMs, size, job.settings]);
      stale.delete(output);
      if (this.#fingerprints.get(output) === fingerprint) continue;
      mkdirSync(dirname(output), { recursive: true });
      const code = job.compile(readFileSync(join(input, path)));
      if (code === undefined) rmSync(output, { force: true });
      else writeFileSync(output, code);
      this.#fingerprints.set(output, fingerprint);
    }

    for (const output of stale) {
      rmSync(output, { force: true });
      this.#fingerprints.delete(output);
    }
  }
}
