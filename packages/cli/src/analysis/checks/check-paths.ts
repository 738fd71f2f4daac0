import { resolve } from 'node:path';
import { isWithin } from '../../storage/files.ts';
import { UsageError } from '../../command-line/usage-error.ts';
import type { AppAnalysis } from '../app-analysis.ts';
import { arrangeFindings, type Finding } from '../finding.ts';
import { checkDefinitions, checkStepsFiles, findUnused } from './check-app.ts';
import { checkFeature } from './check-feature.ts';

function checkWholeApp(app: AppAnalysis): Finding[] {
  const search = findUnused(app);
  let progress = search.next();
  while (!progress.done) progress = search.next();

  return [
    ...checkStepsFiles([undefined, ...app.features()], app),
    ...checkDefinitions(app, progress.value),
  ];
}

/** @param paths Files and folders, from the working directory. None means the whole app. */
export function checkPaths(
  app: AppAnalysis,
  paths: string[],
): { features: string[]; findings: Finding[] } {
  const isChosen = (file: string): boolean =>
    paths.length === 0 || paths.some((path) => isWithin(resolve(path), file));
  const features = app.features().filter(isChosen);
  const ofApp =
    paths.length > 0 && paths.every((path) => app.isFeature(resolve(path)))
      ? []
      : checkWholeApp(app);

  // A path with nothing to check must not look like one that has passed.
  const checkable = [...features, ...app.scripts().modules.files()];
  const idle = paths.find((path) => !checkable.some((file) => isWithin(resolve(path), file)));
  if (idle)
    throw new UsageError(
      `${idle} has no feature under tests/, and no steps file that the app uses. Name a feature, a steps file, or a folder that contains one.`,
    );
  if (app.features().length === 0)
    throw new UsageError(
      `There is no feature under ${resolve(app.sources.root, 'tests')}. To create one, run: ember generate feature NAME`,
    );

  const findings = [
    ...features.flatMap((file) => checkFeature(file, app)),
    ...checkStepsFiles(features, app),
    ...ofApp.filter(({ place }) => isChosen(place.file)),
  ];
  return { features, findings: arrangeFindings(findings) };
}
