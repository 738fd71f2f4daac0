import {
  lostSteps,
  skipReasonIn,
  type Feature,
  type Scenario,
} from '@ember-yadda/core/-private/analysis';
import type { AppAnalysis, GherkinFile } from '../app-analysis.ts';
import type { Finding } from '../finding.ts';
import type { StepSet } from '../steps/step-set.ts';
import {
  brokenAnnotationsIn,
  duplicateTitlesIn,
  mistypedAnnotationsIn,
  syntaxErrorsIn,
} from './check-headers.ts';
import { checkLabels } from './check-labels.ts';
import { checkSteps, type StepsInFile } from './check-steps.ts';

export function doubtAboutSet(set: StepSet, app: AppAnalysis): string | undefined {
  return set.gaps[0] && `${app.sources.nameOf(set.gaps[0].place)} could not be worked out`;
}

function lostStepsIn(
  scenario: Scenario,
  feature: Feature,
  { set, source }: StepsInFile,
): Finding[] {
  return [...feature.description, ...scenario.description].flatMap((line) =>
    lostSteps([line], feature, set.library).map(({ details }) => ({
      // A term that stands for any text could make any line look like a step.
      rule: set.hasUnknownTerms && !line.intendedKeyword ? 'unverified-step' : 'lost-step',
      place: source.placeOn(line.line),
      message: details,
    })),
  );
}

function checkScenarios(file: GherkinFile, set: StepSet, app: AppAnalysis): Finding[] {
  const { feature, source } = file;
  const context = { source, path: feature.path, set, doubt: doubtAboutSet(set, app) };
  // The steps of a feature without scenarios may be hiding in its description.
  const none = { title: '', line: feature.line, annotations: [], description: [], steps: [] };
  return (feature.scenarios.length > 0 ? feature.scenarios : [none]).flatMap((scenario) => {
    const annotations = [...feature.annotations, ...scenario.annotations];
    if (skipReasonIn(annotations) !== undefined) return [];
    return [
      ...brokenAnnotationsIn(annotations, source),
      ...lostStepsIn(scenario, feature, context),
      ...checkSteps(scenario.steps, context),
      ...checkLabels(scenario.steps, file, set, app),
    ];
  });
}

export function checkFeature(path: string, app: AppAnalysis): Finding[] {
  const file = app.read(path);
  const { reading, feature, source } = file;
  if (reading.errors.length > 0) return syntaxErrorsIn(reading, source);

  const set = app.stepSetOf(path);
  const annotations = app.annotations();
  const keys = [...annotations.entries.keys()];
  return [
    ...duplicateTitlesIn(reading, source),
    ...(annotations.gaps.size > 0 ? [] : mistypedAnnotationsIn(feature, keys, source)),
    ...(typeof set === 'string'
      ? [{ rule: 'broken-definition' as const, place: source.placeOn(feature.line), message: set }]
      : checkScenarios(file, set, app)),
  ];
}
