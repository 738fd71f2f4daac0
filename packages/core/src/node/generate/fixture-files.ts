// Reads the files that a feature names from tests/fixtures. A page cannot, so they go into its module.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Feature, Step } from '../../shared/model/feature.ts';
import { FIXTURES, type FixtureFile } from '../../shared/steps/fixture-files.ts';
import { nearest } from '../../shared/text/nearest.ts';
import { unquote, withoutQuoted } from '../../shared/text/quoted.ts';
import { listOf, quote } from '../../shared/text/wording.ts';
import { tokenize } from '../../shared/wording/tokens.ts';
import { literal } from '../syntax/literal.ts';

const ATTACHING = /\b(?:attach|upload)/i;
const FILE_NAME = /^[^\n\0]{1,250}\.\w{1,10}$/;

function textsOf({ text, table = [] }: Step): string[] {
  const tokens = /["'“”„«‘’]/.test(text) ? (tokenize(text)?.tokens ?? []) : [];
  const quoted = tokens.flatMap((one) => (one.type === 'quoted' ? unquote(one.text) : []));
  return [...quoted, ...table.flat()];
}

function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function listFixtures(appRoot: string): string[] {
  return globSync('**', { cwd: join(appRoot, FIXTURES), dot: true }).sort();
}

/** None for a file that is not there. */
function readFixture(appRoot: string, written: string): FixtureFile | undefined {
  const folder = join(appRoot, FIXTURES);
  const file = join(folder, written.replace(`${FIXTURES}/`, ''));
  const outside = { problem: `${quote(written)} lies outside ${FIXTURES}. Copy the file there.` };
  if (isAbsolute(written) || !isInside(folder, file)) return outside;
  if (!isFile(file)) return undefined;
  if (!isInside(realpathSync(folder), realpathSync(file))) return outside;
  return { base64: readFileSync(file).toString('base64') };
}

function missing(appRoot: string, written: string): FixtureFile {
  const near = nearest(written, listFixtures(appRoot), 3).map(quote);
  const hint = near.length > 0 ? ` The nearest: ${listOf(near)}.` : '';
  return { problem: `There is no file ${quote(written)} in ${FIXTURES}.${hint}` };
}

/** Any step may hand a file's name on to one that attaches it, so each text that names a file counts. */
export function fixtureFilesOf({ scenarios }: Feature, appRoot: string): Map<string, FixtureFile> {
  const files = new Map<string, FixtureFile>();
  for (const step of scenarios.flatMap(({ steps }) => steps)) {
    const isAttaching = ATTACHING.test(withoutQuoted(step.text));
    if (!isAttaching && !step.table && !/\.\w/.test(step.text)) continue;
    for (const text of textsOf(step)) {
      if (files.has(text) || !(isAttaching || FILE_NAME.test(text))) continue;
      const file = readFixture(appRoot, text);
      if (isAttaching) files.set(text, file ?? missing(appRoot, text));
      else if (file?.base64 !== undefined) files.set(text, file);
    }
  }
  return files;
}

export function generateFixtureFiles(files: Map<string, FixtureFile>): string {
  if (files.size === 0) return '';
  return [
    "import { fixtureFiles as emberYaddaFiles } from '@ember-yadda/core/-private/runtime';",
    ...[...files].map(([path, file]) => `emberYaddaFiles.set(${literal(path)}, ${literal(file)});`),
    '',
  ].join('\n');
}
