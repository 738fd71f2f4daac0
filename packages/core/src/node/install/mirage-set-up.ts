// The Mirage steps need a server in every scenario.
import { globSync } from 'tinyglobby';
import { relativeSpecifier } from '../bundlers/compile-file.ts';
import { isNamed } from '../syntax/script.ts';
import type { AppFacts } from './app-facts.ts';
import { tryParse } from './source-edit.ts';

export const MIRAGE_PACKAGES = ['ember-cli-mirage', 'ember-mirage', 'miragejs'];

const EXPORTS_SET_UP = /^export (?:function|const) setupMirage\b/m;

export function callsSetupMirage(app: AppFacts, name: string): boolean {
  const path = app.script(name);
  const calls = (path && tryParse(app.read(path))?.all('CallExpression')) || [];
  return calls.some(({ callee }) => isNamed(callee, 'setupMirage'));
}

/** Where the file at `from` gets a `setupMirage` that needs only the hooks: the app's own first. */
export function setupMirageSpecifier(app: AppFacts, from: string): string | undefined {
  const [own, another] = globSync('tests/**/*.{js,ts}', {
    cwd: app.root,
    ignore: ['**/node_modules/**'],
  }).filter((path) => EXPORTS_SET_UP.test(app.read(path)));
  if (own && !another) return relativeSpecifier(from, own).replace(/\.\w+$/, '');
  return app.has('ember-cli-mirage') ? 'ember-cli-mirage/test-support' : undefined;
}
