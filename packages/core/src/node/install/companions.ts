// The packages that go with core in an app.
import { createRequire } from 'node:module';
import type { AppFacts } from './app-facts.ts';
import { MIRAGE_PACKAGES } from './mirage-set-up.ts';
import type { Hash } from './shared-steps.ts';

const STEP_PACKAGES = [
  { name: 'steps', specifier: '@ember-yadda/steps', addons: [] },
  {
    name: 'mirageSteps',
    specifier: '@ember-yadda/steps-mirage',
    addons: MIRAGE_PACKAGES,
  },
  {
    name: 'powerSelectSteps',
    specifier: '@ember-yadda/steps-power-select',
    addons: ['ember-power-select'],
  },
  {
    name: 'datePickerSteps',
    specifier: '@ember-yadda/steps-power-select/power-calendar',
    addons: ['ember-power-calendar'],
  },
];

export interface Package {
  name: string;
  target: string;
}

export function hashesFor(app: AppFacts): Hash[] {
  return STEP_PACKAGES.filter(({ addons }) => addons.length === 0 || app.has(...addons));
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
