// The packages that go with core in an app.
import { createRequire } from 'node:module';
import type { AppFacts } from './app-facts.ts';
import { MIRAGE_PACKAGES, usesMsw } from './mock-set-up.ts';
import type { Hash } from './shared-steps.ts';

const having =
  (...names: string[]) =>
  (app: AppFacts): boolean =>
    app.has(...names);

const STEP_PACKAGES: [name: string, path: string, isWanted: (app: AppFacts) => boolean][] = [
  ['steps', 'steps', () => true],
  ['axeSteps', 'steps/axe', having('axe-core')],
  ['simpleAuthSteps', 'steps/simple-auth', having('ember-simple-auth')],
  ['mirageSteps', 'steps-mirage', having(...MIRAGE_PACKAGES)],
  ['mswSteps', 'steps-msw', usesMsw],
  ['powerSelectSteps', 'steps-power-select', having('ember-power-select')],
  ['datePickerSteps', 'steps-power-select/power-calendar', having('ember-power-calendar')],
];

export interface Package {
  name: string;
  target: string;
}

export function hashesFor(app: AppFacts): Hash[] {
  return STEP_PACKAGES.flatMap(([name, path, isWanted]) =>
    isWanted(app) ? { name, specifier: `@ember-yadda/${path}` } : [],
  );
}

/** From where core came: a tarball beside core's, the same checkout, or else the registry. */
function targetOf(folder: string, coreRange: string): string {
  if (coreRange.startsWith('workspace:')) return coreRange;
  const beside = coreRange
    .replace(/(?<=ember-yadda-)core(?=-[^/\\]*\.tgz)/, folder)
    .replace(/(?<=packages[/\\])core(?=\/?(?:&.*)?$)/, folder);
  if (beside !== coreRange) return beside;
  const { version } = createRequire(import.meta.url)('../../../package.json') as {
    version: string;
  };
  return coreRange === version ? version : `^${version}`;
}

export function missingPackages(app: AppFacts): Package[] {
  const folders = new Set([
    ...hashesFor(app).map(({ specifier }) => specifier.split('/')[1]!),
    'cli',
  ]);
  const coreRange = app.rangeOf('@ember-yadda/core') ?? '';
  return [...folders]
    .map((folder) => ({ name: `@ember-yadda/${folder}`, target: targetOf(folder, coreRange) }))
    .filter(({ name }) => !app.has(name));
}
