// Carries out the plan of prepare-release.js. release-plan alone would go on after a package has
// failed, publish the packages that need it and announce the release.
import { readFileSync } from 'node:fs';
import { refuse } from './refuse.js';
import { run } from './toolchain.js';

const flags = process.argv.slice(2);
if (flags.some((flag) => flag !== '--provenance'))
  refuse('Usage: pnpm run run:publish [--provenance]');
if (!process.env.GITHUB_AUTH) refuse('Set GITHUB_AUTH to a token that can make a release.');

const { solution } = JSON.parse(readFileSync('.release-plan.json', 'utf8'));

for (const [name, { tagName }] of Object.entries(solution)) {
  // With a filter, pnpm skips a version that the registry has, so a second run does only the rest.
  const args = ['--filter', name, 'publish', '--access', 'public', '--tag', tagName, ...flags];
  if (run('pnpm', args) === 0) continue;
  console.error(`${name} was not published, so the release has stopped. Run it again to finish.`);
  process.exit(1);
}

process.exitCode = run('release-plan', ['publish']);
