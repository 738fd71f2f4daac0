// The licence notices that a bundle has to carry.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { EMBEDDED_CODE, EMBEDDED_PACKAGES, WITHOUT_FILE, type Notice } from './known-notices.ts';
import { manifestIn } from './manifest.ts';

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|copying)/i;
const NOTICE_FILE = /^(?:notice|thirdpartynotices)/i;
// esbuild and rolldown head each module that they bundle with its path.
const MODULE_HEADING = /^\/\/(?:#region)? \S*node_modules\/((?:@[^/]+\/)?[^/]+)\/\S+$/gm;
const ADVICE = 'Add it to scripts/bundle/known-notices.ts.';

const majorOf = (range: string): string | undefined => /\d+/.exec(range)?.[0];

function installed(name: string, from: string): string {
  const folder = createRequire(join(from, 'package.json'))
    .resolve.paths('any')
    ?.map((modules) => join(modules, name))
    .find((path) => existsSync(join(path, 'package.json')));
  if (!folder) throw new Error(`${name} is not installed for ${from}.`);
  return realpathSync(folder);
}

function packagesOf(id: string): string[] {
  if (/^.(?:rolldown|@oxc-project\+runtime)\b/.test(id))
    return [installed('rolldown', import.meta.dirname)];
  const folder = PACKAGE_FOLDER.exec(id)?.[0];
  if (!folder) return [];
  const { name } = manifestIn(folder);
  for (const [, embedded = ''] of readFileSync(id, 'utf8').matchAll(MODULE_HEADING))
    if (!EMBEDDED_PACKAGES[name]?.includes(embedded))
      throw new Error(`${name} embeds ${embedded}, which has no licence notice. ${ADVICE}`);
  return [folder];
}

function embeddedIn(folder: string): string[] {
  const { name: host, devDependencies = {} } = manifestIn(folder);
  const found = new Set<string>();
  for (const name of EMBEDDED_PACKAGES[host] ?? []) {
    const embedded = installed(name, import.meta.dirname);
    const wanted = devDependencies[name];
    if (wanted && majorOf(wanted) !== majorOf(manifestIn(embedded).version))
      throw new Error(`${host} embeds ${name} ${wanted}. Install that in scripts/bundle.`);
    found.add(embedded);
  }
  for (const embedded of found)
    for (const name of Object.keys(manifestIn(embedded).dependencies ?? {}))
      if (!name.startsWith('@types/')) found.add(installed(name, embedded));
  return [...found];
}

const termsOf = (licence: string): string =>
  readFileSync(join(import.meta.dirname, 'licences', `${licence}.txt`), 'utf8');

const written = ({ holder, licence }: Omit<Notice, 'title'>): string =>
  `Copyright (c) ${holder}\n\n${termsOf(licence)}`;

/** Apache-2.0 asks for a copy of its text, and some licence files only link to it. */
function withApacheTerms(notice: string): string {
  const onlyLinks = notice.includes('licenses/LICENSE-2.0') && !notice.includes('1. Definitions');
  return onlyLinks ? `${notice}\n\n${termsOf('Apache-2.0')}` : notice;
}

function noticeIn(folder: string): string | undefined {
  const textsOf = (pattern: RegExp): string[] =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && pattern.test(entry.name))
      .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim())
      .filter(Boolean);
  const licences = textsOf(LICENCE_FILE);
  if (licences.length > 0)
    return withApacheTerms([...textsOf(NOTICE_FILE), ...licences].join('\n\n'));
  const known = WITHOUT_FILE[manifestIn(folder).name];
  return known && written(known);
}

/** The full notice of every package that these modules come from or embed. Throws if one has none. */
export function noticesFor(moduleIds: string[]): string {
  const bundled = [...new Set(moduleIds.flatMap(packagesOf))];
  const notices = new Map<string, string | undefined>();
  for (const folder of [...bundled, ...bundled.flatMap(embeddedIn)]) {
    const { name, version } = manifestIn(folder);
    notices.set(`${name} ${version}`, noticeIn(folder));
    for (const code of EMBEDDED_CODE[name] ?? []) notices.set(code.title, written(code));
  }
  const titles = [...notices.keys()].sort();
  const missing = titles.filter((title) => !notices.get(title));
  if (missing.length > 0)
    throw new Error(`There is no licence notice for ${missing.join(', ')}. ${ADVICE}`);
  const rule = '='.repeat(80);
  return titles.map((title) => `${rule}\n${title}\n${rule}\n\n${notices.get(title)}\n`).join('\n');
}
