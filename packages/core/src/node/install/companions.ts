// The packages that go with core in an app.
import { createRequire } from 'node:module';
import type { AppFacts } from './app-facts.ts';
import type { Change } from './change.ts';
import { indirectLibrary, type IndirectLibrary } from './indirect-libraries.ts';
import { mockSetUpFor, usesMirage, usesMsw } from './mock-set-up.ts';
import { isComposed, type Hash } from './shared-steps.ts';

interface ReadyMadeSteps extends Hash {
  isWanted: (app: AppFacts) => boolean;
  /** The library that the steps import. */
  library?: string;
}

function steps(
  name: string,
  path: string,
  library?: string,
  isWanted = (app: AppFacts) => !library || app.uses(library),
): ReadyMadeSteps {
  return { name, specifier: `@ember-yadda/${path}`, library, isWanted };
}

const READY_MADE = [
  steps('steps', 'steps'),
  steps('axeSteps', 'steps/axe', 'axe-core'),
  steps('simpleAuthSteps', 'steps/simple-auth', 'ember-simple-auth'),
  steps('mirageSteps', 'steps-mirage', 'miragejs', usesMirage),
  steps('mswSteps', 'steps-msw', 'msw', usesMsw),
  steps('powerSelectSteps', 'steps-power-select', undefined, (app) =>
    app.uses('ember-power-select'),
  ),
  steps('datePickerSteps', 'steps-power-select/power-calendar', 'ember-power-calendar'),
];

export interface Package {
  name: string;
  target: string;
}

interface WantedSteps extends Hash {
  /** Their library, if it comes only through another package. */
  indirect?: IndirectLibrary;
}

function wantedSteps(app: AppFacts): WantedSteps[] {
  return READY_MADE.filter(({ isWanted }) => isWanted(app)).map(({ name, specifier, library }) => ({
    name,
    specifier,
    indirect: library ? indirectLibrary(app, library) : undefined,
  }));
}

const usableSteps = (app: AppFacts): WantedSteps[] =>
  wantedSteps(app).filter(({ indirect }) => !indirect?.obstacle);

const packageOf = ({ specifier }: Hash): string => specifier.split('/', 2).join('/');

/** After the first time, only those for which a package is yet to be added. */
export function hashesFor(app: AppFacts, isFirstTime: boolean): Hash[] {
  return usableSteps(app).filter((one) => isFirstTime || one.indirect || !app.has(packageOf(one)));
}

/** For the steps that are left out, although the app has their library. */
export function libraryInstructions(app: AppFacts): Change[] {
  return wantedSteps(app).flatMap(({ indirect, ...hash }) => {
    if (!indirect?.obstacle || isComposed(app, hash)) return [];
    const { name, target, obstacle } = indirect;
    const then =
      app.has(packageOf(hash)) || packageOf(hash) === '@ember-yadda/steps'
        ? `compose '${hash.specifier}'`
        : 'run `ember generate ember-yadda`';
    return {
      instruction: `${obstacle}\nFor its steps, add ${name}@${target} to the app, and ${then}.`,
    };
  });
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
  const usable = usableSteps(app);
  const coreRange = app.rangeOf('@ember-yadda/core') ?? '';
  const ours = [...new Set([...usable.map(packageOf), '@ember-yadda/cli'])]
    .filter((name) => !app.has(name))
    .map((name) => ({ name, target: targetOf(name.split('/')[1]!, coreRange) }));
  const ofSetUp = mockSetUpFor(app)?.library;
  const libraries = [
    ...usable.map(({ indirect }) => indirect),
    ofSetUp && indirectLibrary(app, ofSetUp),
  ];
  return [
    ...ours,
    ...libraries.flatMap((one) => (one ? { name: one.name, target: one.target } : [])),
  ];
}
