// The two edits that a Vite app needs: the plugin, and the glob.
import { extensionsOf, globEdit, PLUGIN_EDIT, PLUGIN_IMPORT } from '../bundlers/never-run.ts';
import { findTestGlobs, unloadedFeatures, type TestGlob } from '../bundlers/test-globs.ts';
import { isNamed } from '../syntax/script.ts';
import type { AppFacts } from './app-facts.ts';
import type { Change } from './change.ts';
import { stringsFrom } from './imported-scripts.ts';
import { addImport, insertAfter, insertBefore, splice, tryParse, usesName } from './source-edit.ts';

// In the order in which Vite looks for them.
const CONFIGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((ending) => `vite.config.${ending}`);

/** The config that Vite finds by itself, and those that the app's package scripts name. */
export function viteConfigs(app: AppFacts): string[] {
  const scripts = Object.values(app.manifest.scripts ?? {}).join('\n');
  const named = scripts.matchAll(
    /\bvite\b[^&|;\n]* (?:--config|-c)[ =]['"]?([^\s'"]+\.[cm]?[jt]s)\b/g,
  );
  const exists = (path: string): boolean => app.exists(path);
  return [
    ...CONFIGS.filter(exists).slice(0, 1),
    ...[...named].map(([, path]) => path!).filter(exists),
  ];
}

export function addPlugin(app: AppFacts): Change[] {
  if (stringsFrom(app, viteConfigs(app)).includes('@ember-yadda/core/vite')) return [];
  const path = CONFIGS.find((name) => app.exists(name));
  const manual = [
    { instruction: `Add the plugin to ${path ?? 'the Vite config'}:\n${PLUGIN_EDIT}` },
  ];
  const code = path ? app.read(path) : '';
  const script = tryParse(code);
  if (!path || !script) return manual;

  const [list, another] = script
    .all('ArrayExpression')
    .filter(({ elements }) =>
      elements.some((item) => item?.type === 'CallExpression' && isNamed(item.callee, 'ember')),
    );
  const isModule = script.all('ImportDeclaration').length > 0;
  if (!list?.elements[0] || another || !isModule || usesName(script, 'emberYadda')) return manual;
  const withCall = insertBefore(code, list.elements[0], 'emberYadda()');
  return [{ path, contents: addImport(withCall, script, PLUGIN_IMPORT) }];
}

function withExtensions(code: string, { argument }: TestGlob, extensions: string[]): string {
  const [start, end] = [argument.start!, argument.end!];
  const written = code.slice(start, end);
  const byExtension = /^(['"`]\.\/\*\*\/\*\.\{[\w,]+)(\}['"`])$/.exec(written);
  if (byExtension) {
    return splice(code, start, end, [byExtension[1], ...extensions].join(',') + byExtension[2]);
  }
  const quote = written.includes("'") ? "'" : '"';
  const added = extensions.map((extension) => `${quote}./**/*.${extension}${quote}`).join(', ');
  return argument.type === 'ArrayExpression'
    ? insertAfter(code, argument.elements.at(-1)!, added)
    : splice(code, start, end, `[${written}, ${added}]`);
}

/** `.spec` and `.specification` are added only for an app that has such features. */
export function addGlob(app: AppFacts, features: string[]): Change[] {
  const globs = findTestGlobs(app.root);
  const hasFeatureGlob = globs.some(({ patterns }) =>
    patterns.some((pattern) => /^(?!!).*[.{,]feature(?:[,}]|$)/.test(pattern)),
  );
  const unloaded = unloadedFeatures(app.root, features);
  const loadsFeatures = hasFeatureGlob || features.some((path) => path.endsWith('.feature'));
  const extensions = extensionsOf(loadsFeatures ? unloaded : ['a.feature', ...unloaded]);
  if (extensions.length === 0) return [];

  const [glob, another] = globs.filter(({ patterns }) =>
    patterns.some((pattern) => pattern.startsWith('./**/*')),
  );
  if (glob && !another) {
    return [{ path: glob.path, contents: withExtensions(app.read(glob.path), glob, extensions) }];
  }
  const place = 'In tests/index.html, add this beside the glob for the other tests';
  return [{ instruction: `${place}:\n${globEdit(extensions)}` }];
}
