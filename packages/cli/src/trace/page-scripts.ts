import { readFileSync } from 'node:fs';

/** The folders of these names run in a browser. The build makes one script of each: see scripts/bundle. */
export function readPageScript(name: 'recorder' | 'viewer'): string {
  return readFileSync(new URL(`../libraries/page/${name}.js`, import.meta.url), 'utf8');
}
