// Finds out which files the test page of a Vite app loads.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { CallExpression, Node } from '@babel/types';
import { globSync } from 'tinyglobby';
import { isNamed, propertyOf, Script } from '../syntax/script.ts';

export interface TestGlob {
  /** The file that holds it, from the app's root. */
  path: string;
  /** The first argument of `import.meta.glob`. */
  argument: Node;
  patterns: string[];
}

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script\b[^>]*\bmodule\b[^>]*>)([^]*?)<\/script>/gi;

function scriptsIn(root: string, path: string): Script[] {
  const text = readFileSync(join(root, path), 'utf8');
  const pieces = path.endsWith('.html')
    ? [...text.matchAll(COMMENT_OR_SCRIPT)].map(({ 1: tag = '', 2: code = '', index }) => ({
        code,
        offset: index + tag.length,
      }))
    : [{ code: text, offset: 0 }];
  return pieces.flatMap(({ code, offset }) => {
    try {
      return [new Script(code, offset)];
    } catch {
      // Vite reports the syntax error.
      return [];
    }
  });
}

function isModuleGlob({ callee, arguments: [, options] }: CallExpression): boolean {
  const takesText =
    options?.type === 'ObjectExpression' &&
    ['query', 'as'].some((name) => propertyOf(options, name));
  return (
    callee.type === 'MemberExpression' &&
    callee.object.type === 'MetaProperty' &&
    isNamed(callee.property, 'glob') &&
    !takesText
  );
}

function entryScripts(root: string): { path: string; script: Script }[] {
  return globSync(['tests/index.html', 'tests/*.{js,mjs,ts}'], { cwd: root })
    .sort()
    .flatMap((path) => scriptsIn(root, path).map((script) => ({ path, script })));
}

export function findTestGlobs(root: string): TestGlob[] {
  return entryScripts(root).flatMap(({ path, script }) =>
    script.all('CallExpression').flatMap((call) => {
      const [argument] = call.arguments;
      if (!argument || !isModuleGlob(call)) return [];
      const items = argument.type === 'ArrayExpression' ? argument.elements : [argument];
      const patterns = items.flatMap((item) => (item && script.text(item)) ?? []);
      return [{ path, argument, patterns }];
    }),
  );
}

function filesMatching(root: string, patterns: string[]): string[] {
  const fromRoot = (pattern: string): string =>
    pattern.startsWith('!')
      ? `!${fromRoot(pattern.slice(1))}`
      : posix.join(pattern.startsWith('/') ? '.' : 'tests', pattern);
  const options = { cwd: root, expandDirectories: false, ignore: ['**/node_modules/**'] };
  return globSync(patterns.map(fromRoot), options);
}

/** The files that the page loads, and those that it names, if only to leave them out. */
function filesOfPage(root: string): { loaded: Set<string>; named: Set<string> } {
  const imports = entryScripts(root).flatMap(({ script }) =>
    script.all('ImportDeclaration').map(({ source }) => posix.join('tests', source.value)),
  );
  const globs = findTestGlobs(root).map(({ patterns }) => patterns);
  const positive = globs.flat().map((pattern) => pattern.replace(/^!/, ''));
  return {
    loaded: new Set([...imports, ...globs.flatMap((patterns) => filesMatching(root, patterns))]),
    named: new Set([...imports, ...filesMatching(root, positive)]),
  };
}

/** The features that no glob or import names. One that a `!pattern` leaves out is meant to be. */
export function unloadedFeatures(root: string, features: string[]): string[] {
  const { named } = filesOfPage(root);
  return features.filter((path) => !named.has(path));
}

/** The features that a `!pattern` leaves out. */
export function excludedFeatures(root: string, features: string[]): string[] {
  const { loaded, named } = filesOfPage(root);
  return features.filter((path) => named.has(path) && !loaded.has(path));
}
