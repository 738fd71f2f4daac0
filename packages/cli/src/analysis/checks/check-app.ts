// Puts the checks together.
import { join } from 'node:path';
import { STEPS_EXTENSION } from '@ember-yadda/core/-private/analysis';
import type { AppAnalysis } from '../app-analysis.ts';
import { idOf } from '../evaluate/values.ts';
import type { Finding } from '../finding.ts';
import { SCRIPT_FILE } from '../scripts/parse-script.ts';
import { noteOn } from '../steps/app-scripts.ts';
import { definitionsIn } from '../steps/describe-definition.ts';
import {
  brokenBodies,
  duplicateDefinitions,
  unknownTerms,
  unusedDefinitions,
} from './check-definitions.ts';
import { syntaxErrorsIn } from './check-headers.ts';
import { Uses } from './find-uses.ts';

/** What keeps the features that use them from running, or from being checked. */
export function checkStepsFiles(features: (string | undefined)[], app: AppAnalysis): Finding[] {
  const sets = app.stepSetsOf(features);
  const gherkinFiles = app
    .scripts()
    .modules.files()
    .filter((file) => file.endsWith(STEPS_EXTENSION));
  const errors = gherkinFiles
    .map((file) => app.read(file))
    .flatMap(({ reading, source }) => syntaxErrorsIn(reading, source));
  const broken = new Set(errors.map(({ place }) => place.file));
  return [
    ...errors,
    ...sets.flatMap(({ findings }) => findings).filter(({ place }) => !broken.has(place.file)),
    ...[...app.annotations().gaps].map((gap) =>
      noteOn(gap, 'Annotations are not checked for typos.'),
    ),
  ];
}

/** Yields after each feature, so that a caller can break off. It finds none where a use may be hidden. */
export function* findUnused(app: AppAnalysis): Generator<void, Set<string>> {
  const features = app.features();
  const uses = new Uses(app);
  for (const file of features) {
    if (app.read(file).reading.errors.length > 0) return new Set();
    yield uses.addFeature(file);
  }
  const sets = app.stepSetsOf([undefined, ...features]);
  if (sets.some(({ gaps }) => gaps.length > 0)) return new Set();
  const keywords = { ...app.keywords() };
  for (const file of features) Object.assign(keywords, app.read(file).feature.keywords);
  for (const set of sets) uses.addDefinitions(set, keywords);
  return new Set(
    definitionsIn(sets)
      .map(idOf)
      .filter((id) => !uses.ids.has(id)),
  );
}

function forgottenFiles(app: AppAnalysis): Finding[] {
  const loaded = new Set(app.scripts().modules.files());
  return app.sources
    .list(join(app.sources.root, 'tests', 'yadda', 'steps'))
    .filter((file) => !loaded.has(file))
    .filter(
      (file) =>
        file.endsWith(STEPS_EXTENSION) ||
        (SCRIPT_FILE.test(file) &&
          /['"`](?:Given|When|Then|Define) /.test(app.sources.text(file).text)),
    )
    .map((file) => ({
      rule: 'unused-definition',
      place: { file, line: 1, column: 1, length: 0 },
      message:
        'No steps file imports this file, so its steps are not defined. Import it in tests/yadda/steps, and add it to the default export there.',
    }));
}

/** What takes all the app's steps files to tell. */
export function checkDefinitions(app: AppAnalysis, unused: Set<string>): Finding[] {
  const sets = app.stepSetsOf([undefined, ...app.features()]);
  return [
    ...duplicateDefinitions(sets, app),
    ...unknownTerms(sets, app),
    ...brokenBodies(sets, app),
    ...unusedDefinitions(sets, unused, app),
    ...(sets.some(({ gaps }) => gaps.length > 0) ? [] : forgottenFiles(app)),
  ];
}
