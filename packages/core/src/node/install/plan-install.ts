import { globSync } from 'tinyglobby';
import { listOf } from '../../shared/text/wording.ts';
import { findFeatures } from '../bundlers/find-features.ts';
import { loadOptions } from '../options/load-options.ts';
import type { AppFacts } from './app-facts.ts';
import type { Change } from './change.ts';
import { hashesFor, libraryInstructions, missingPackages } from './companions.ts';
import { featureText } from './feature-text.ts';
import { stringsIn } from './imported-scripts.ts';
import { mswInstructions } from './mock-set-up.ts';
import { composeHashes, SHARED_STEPS } from './shared-steps.ts';
import { lineEndOf } from './source-edit.ts';
import { annotationsFile, starterFiles } from './starter-files.ts';
import { addLink } from './testem-edit.ts';
import { addGlob, addPlugin } from './vite-edits.ts';

const REPLACED = ['ember-cli-yadda', 'ember-cli-yadda-opinionated'];
const SAMPLE = 'tests/acceptance/home.feature';

/** It may be uninstalled by now, and even its imports changed. */
function traceOfOpinionated(app: AppFacts): { isUsed: boolean; importers: string[] } {
  const scripts = globSync('tests/**/*.{js,ts}', { cwd: app.root, ignore: ['**/node_modules/**'] })
    .sort()
    .map((path) => ({ path, code: app.read(path) }));
  const users = scripts.filter(({ code }) =>
    /ember-cli-yadda-opinionated|\b(?:opinionatedSteps|setupYaddaOpinionated)\b/.test(code),
  );
  const importers = users.filter(({ code }) =>
    stringsIn(code).some((text) => /^ember-cli-yadda-opinionated(?:\/|$)/.test(text)),
  );
  return {
    isUsed: app.has('ember-cli-yadda-opinionated') || users.length > 0,
    importers: importers.map(({ path }) => path),
  };
}

function changeImports(paths: string[]): Change[] {
  const instruction = `Change the imports from ember-cli-yadda-opinionated in ${listOf(paths)}. Its steps now come from @ember-yadda/steps, and composeSteps and setupDictionary from @ember-yadda/core. The upgrade guide has the rest.`;
  return paths.length > 0 ? [{ instruction }] : [];
}

function setOptions(app: AppFacts, hasFeatures: boolean, isOpinionated: boolean): Change[] {
  const isLegacy = app.hasLegacyAnnotations || app.has(...REPLACED);
  const isMocha = app.has('mocha', 'ember-mocha') && !app.has('ember-qunit');
  const written = app.manifest['ember-yadda'] ?? {};
  const options = {
    ...(isMocha && { framework: 'mocha' }),
    ...(!isLegacy && { strict: true }),
    ...(isOpinionated && { plurals: 'singular' }),
    ...(!hasFeatures && { realistic: true, fastForward: true, doubtful: 'fail' }),
    ...written,
  };
  if (Object.keys(options).length === Object.keys(written).length) return [];

  const text = app.read('package.json');
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const json = JSON.stringify({ ...app.manifest, 'ember-yadda': options }, null, indent);
  return [{ path: 'package.json', contents: `${json}\n`.replaceAll('\n', lineEndOf(text)) }];
}

function removeReplaced(app: AppFacts): Change[] {
  return REPLACED.filter((name) => app.has(name)).map((name) => ({
    instruction: `Uninstall ${name}: @ember-yadda takes its place.`,
  }));
}

function axeInstructions(app: AppFacts): Change[] {
  const instruction =
    "For the accessibility steps, add axe-core to the app, and add the steps of '@ember-yadda/steps/axe' to tests/yadda/steps.";
  return app.uses('ember-a11y-testing') && !app.uses('axe-core') ? [{ instruction }] : [];
}

/** After the first time, a file, option or hash that the user has taken out stays out. */
export function planInstall(app: AppFacts): Change[] {
  const isFirstTime = !app.script(SHARED_STEPS) || !app.has('@ember-yadda/steps');
  const features = findFeatures(app.root, loadOptions(app.root));
  const added = missingPackages(app).map(({ name }) => name);
  const opinionated = traceOfOpinionated(app);
  const hasNewMock = added.some((name) => /-(?:mirage|msw)$/.test(name));
  const sample = { path: SAMPLE, contents: featureText(app, 'acceptance', 'Home page', '') };
  return [
    ...composeHashes(app, hashesFor(app, isFirstTime)),
    ...libraryInstructions(app),
    ...(isFirstTime
      ? [...starterFiles(app), ...setOptions(app, features.length > 0, opinionated.isUsed)]
      : []),
    ...(isFirstTime || hasNewMock ? annotationsFile(app) : []),
    ...(isFirstTime || hasNewMock ? mswInstructions(app) : []).map((instruction) => ({
      instruction,
    })),
    ...(isFirstTime ? axeInstructions(app) : []),
    ...(isFirstTime && features.length === 0 ? [sample] : []),
    ...(app.has('@embroider/vite') ? [...addPlugin(app), ...addGlob(app, features)] : []),
    ...(isFirstTime || app.manifest['ember-yadda']?.['realistic'] ? addLink(app) : []),
    ...removeReplaced(app),
    ...changeImports(opinionated.importers),
  ];
}
