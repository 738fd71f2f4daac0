// What addon-main.cjs does in a build that has tests.
import { createRequire } from 'node:module';
import type { Options } from '../../shared/model/options.ts';
import { pickLegacyOptions } from '../legacy/legacy-options.ts';
import { loadOptions } from '../options/load-options.ts';
import { ClassicCompiler, type Tree } from './classic-compiler.ts';
import { missingPluginReport, PLUGIN_FLAG } from './never-run.ts';

type MergeTrees = (trees: Tree[], options: { overwrite: boolean }) => Tree;

interface EmberApp {
  name: string;
  project: { root: string };
  options: { 'ember-cli-yadda'?: { yaddaOptions?: Partial<Options> } };
}

function optionsOf({ project, options }: EmberApp): Options {
  return loadOptions(project.root, pickLegacyOptions(options['ember-cli-yadda']?.yaddaOptions));
}

export function compileTests(tree: Tree, app: EmberApp): Tree {
  return new ClassicCompiler(tree, {
    name: app.name,
    root: app.project.root,
    loadOptions: () => optionsOf(app),
  });
}

export function withFeatures(tree: Tree, app: EmberApp): Tree {
  const mergeTrees = createRequire(import.meta.url)('broccoli-merge-trees') as MergeTrees;
  return mergeTrees([tree, compileTests(tree, app)], { overwrite: true });
}

/** For a build that did not ask for `withFeatures`. */
export function requireVitePlugin(app: EmberApp): void {
  if (process.env[PLUGIN_FLAG]) return;
  const report = missingPluginReport({ root: app.project.root, options: optionsOf(app) });
  // ember-cli prints such an error with no stack.
  if (report) throw Object.assign(new Error(report), { isSilentError: true });
}
