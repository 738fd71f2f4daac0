// Where a library's copy lies. The path holds the original specifier, so that a later build can
// tell what an import that it has already rewritten stands for.
import { dirname, join, relative, sep } from 'node:path';

/**
 * How a library is loaded: by code that runs in a browser, by Node in two ways, or by TypeScript.
 * A package of this workspace is `ours`, and has one copy for all of these.
 */
export type Kind = 'browser' | 'import' | 'require' | 'types' | 'ours';

const COPY =
  /^\.(?:.*\/)?libraries\/(?:(?:browser|import|require)\/(.+)\.c?js|(?:types|ours)\/(.+)\/index\.js)$/;

const ENDINGS = {
  browser: '.js',
  import: '.js',
  require: '.cjs',
  types: '/index.js',
  ours: '/index.js',
};

export const librariesIn = (root: string): string => join(root, 'dist', 'libraries');

export function pathOfCopy(root: string, kind: Kind, specifier: string): string {
  return join(librariesIn(root), kind, specifier + ENDINGS[kind]);
}

export function originalSpecifier(written: string): string {
  const [, ofScript, ofFolder] = COPY.exec(written) ?? [];
  return ofScript ?? ofFolder ?? written;
}

export function relativeSpecifier(importer: string, file: string): string {
  const path = relative(dirname(importer), file).replaceAll(sep, '/');
  return path.startsWith('.') ? path : `./${path}`;
}
