// Commits one version for all packages, with the plan that publish.js carries out.
import { execFileSync, spawnSync } from 'node:child_process';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import semver from 'semver';
import { refuse } from './refuse.js';

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const writeJson = (path, value) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

const [version] = process.argv.slice(2);
const oldVersion = readJson('packages/core/package.json').version;
if (semver.valid(version) !== version || !version || !semver.gt(version, oldVersion))
  refuse(`Give a version after ${oldVersion}: pnpm run release ${semver.inc(oldVersion, 'minor')}`);
if (git('status', '--porcelain')) refuse('Commit your changes first.');

const origin = String(spawnSync('git', ['remote', 'get-url', 'origin']).stdout).trim();
const [, project] = /github\.com[:/](.+?)(?:\.git)?$/.exec(origin) ?? [];
if (!project) refuse('The remote "origin" must be on GitHub, since provenance names it.');
const repository = { type: 'git', url: `git+https://github.com/${project}.git` };

const changelog = readFileSync('CHANGELOG.md', 'utf8');
const description = /^## Unreleased\n([^]*?)^## /m.exec(changelog)?.[1].trim();
if (!description) refuse('CHANGELOG.md has no notes under "## Unreleased".');

const solution = {};
// Core goes first, so that nothing is published before its peer.
const manifests = new Set([
  'packages/core/package.json',
  ...globSync('packages/*/package.json').sort(),
]);
for (const pkgJSONPath of manifests) {
  const manifest = readJson(pkgJSONPath);
  const directory = dirname(pkgJSONPath);
  writeJson(pkgJSONPath, {
    ...manifest,
    version,
    repository: { ...repository, directory },
    // It would publish a second time a version that the registry does not list yet.
    'release-plan': { skipNpmPublish: true },
  });
  if (manifest.private) continue;
  solution[manifest.name] = {
    impact: semver.diff(oldVersion, version),
    oldVersion,
    newVersion: version,
    tagName: semver.prerelease(version) ? 'next' : 'latest',
    pkgJSONPath,
  };
}
writeJson('package.json', { ...readJson('package.json'), repository });
writeJson('.release-plan.json', { solution, description });
writeFileSync('CHANGELOG.md', changelog.replace('## Unreleased\n', `$&\n## ${version}\n`));

git('add', '--all');
git('commit', '--message', `Release ${version}`);
console.log(`Committed ${version}. Push it to publish.`);
