// An app may keep a setting in any script that its config or its helpers import. This follows them.
import { createRequire } from 'node:module';
import { join, posix, relative } from 'node:path';
import type { Script } from '../syntax/script.ts';
import type { AppFacts } from './app-facts.ts';
import { tryParse } from './source-edit.ts';

const EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'];

function scriptAt(app: AppFacts, path: string): string | undefined {
  const stem = path.replace(/\.[cm]?[jt]s$/, '');
  const twins = [stem, `${stem}/index`].flatMap((one) => EXTENSIONS.map((end) => `${one}.${end}`));
  return (stem === path ? twins : [path, ...twins]).find((one) => app.exists(one));
}

/** Where a module of a workspace package may be. */
function pathsInLocalPackage(app: AppFacts, specifier: string): string[] {
  const local = app.installed.find(
    ({ name, isLocal }) => isLocal && `${specifier}/`.startsWith(`${name}/`),
  );
  if (!local) return [];
  const rest = specifier.slice(local.name.length) || '/index';
  const inAddon = rest.replace(/^\/(test-support\b)?/, (_all, isForTests) =>
    isForTests ? '/addon-test-support' : '/addon/',
  );
  const files = [rest, `/src${rest}`, inAddon].map((path) => join(local.folder, path));
  try {
    files.unshift(createRequire(join(local.parent.folder, 'package.json')).resolve(specifier));
  } catch {
    // It is not built, or only Ember's build can resolve it.
  }
  return files.map((file) => relative(app.root, file).replaceAll('\\', '/'));
}

/** The script of the app or of its workspace that an import names. Paths are from the app's root. */
export function resolveImport(app: AppFacts, from: string, specifier: string): string | undefined {
  if (specifier.startsWith('.')) return scriptAt(app, posix.join(posix.dirname(from), specifier));
  const own = `${app.manifest.name}/`;
  return [
    ...pathsInLocalPackage(app, specifier),
    ...(/(?<=^(?:@[^/]+\/)?[^/]+\/)tests\/.*/.exec(specifier) ?? []),
    ...(specifier.startsWith(own) ? [`app/${specifier.slice(own.length)}`] : []),
  ]
    .map((path) => scriptAt(app, path))
    .find(Boolean);
}

function specifiersIn(script: Script): string[] {
  return script.nodes.flatMap((node) => {
    const isLoad =
      node.type === 'CallExpression' &&
      (node.callee.type === 'Import' || ('name' in node.callee && node.callee.name === 'require'));
    const source = isLoad ? node.arguments[0] : 'source' in node ? node.source : undefined;
    return (source && script.text(source)) ?? [];
  });
}

/** The scripts, and all that they import, however indirectly. */
export function withImports(app: AppFacts, paths: string[]): string[] {
  const found = new Set(paths);
  for (const path of found) {
    const script = tryParse(app.read(path));
    for (const specifier of script ? specifiersIn(script) : []) {
      const imported = resolveImport(app, path, specifier);
      if (imported) found.add(imported);
    }
  }
  return [...found];
}

/** The texts of a script's strings and regular expressions, which leaves its comments out. */
export function stringsIn(code: string): string[] {
  const script = tryParse(code);
  if (!script) return code.match(/(?<=['"`])[^'"`\n]+(?=['"`])/g) ?? [];
  return script.nodes.flatMap((node) => {
    if (node.type === 'StringLiteral') return node.value;
    if (node.type === 'RegExpLiteral') return node.pattern;
    return node.type === 'TemplateElement' ? node.value.raw : [];
  });
}

/** The strings of the scripts and of all that they import. */
export function stringsFrom(app: AppFacts, paths: string[]): string[] {
  return withImports(app, paths).flatMap((path) => stringsIn(app.read(path)));
}
