import {
  controlsIn,
  lostSteps,
  skipReasonIn,
  type Annotation,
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
import {
  annotationsInForce,
  doubtAboutAnnotations,
  legacyFileMentions,
} from './legacy-annotations.ts';

export function doubtAboutSet(set: StepSet, app: AppAnalysis): string | undefined {
  return set.gaps[0] && `${app.sources.nameOf(set.gaps[0].place)} could not be analysed`;
}

function lostStepsIn(
  scenario: Scenario,
  feature: Feature,
  { set, source, doubt }: StepsInFile,
  realistic: boolean,
): Finding[] {
  return [...feature.description, ...scenario.description].flatMap((line) =>
    lostSteps([line], feature, set.library(), { steps: scenario.steps, realistic }).map(
      ({ details }) => ({
        // A term that stands for any text could make any line look like a step.
        rule:
          (set.hasUnknownTerms || doubt) && !line.intendedKeyword ? 'unverified-step' : 'lost-step',
        place: source.placeOn(line.line),
        message: details,
      }),
    ),
  );
}

function isRealistic(annotations: Annotation[], appKeys: string[], app: AppAnalysis): boolean {
  try {
    return controlsIn(annotations, appKeys).realistic ?? app.options().realistic === true;
  } catch {
    // A broken annotation has a finding of its own.
    return true;
  }
}

/** Whether it has steps, and not one of them can be told to work. */
export function isBeyondChecking({ feature }: GherkinFile, set: StepSet | string): boolean {
  if (typeof set === 'string' || set.gaps.length === 0) return false;
  const steps = feature.scenarios.flatMap((scenario) => scenario.steps);
  const library = set.library();
  return steps.length > 0 && steps.every((step) => library.standingOf(step).edition === Infinity);
}

function checkScenarios(file: GherkinFile, set: StepSet, app: AppAnalysis): Finding[] {
  const { feature, source } = file;
  const first = feature.scenarios.flatMap(({ steps }) => steps)[0];
  // With no definition in sight, a warning on every step would say no more than one does.
  if (first && set.entries.size === 0 && isBeyondChecking(file, set)) {
    const message = `No step of this feature can be checked: ${doubtAboutSet(set, app)}.`;
    return [{ rule: 'unverified-step', place: source.placeOn(first.line), message }];
  }

  const appKeys = [...app.annotations().entries.keys()];
  // The steps of a feature without scenarios may be hiding in its description.
  const none = { title: '', line: feature.line, annotations: [], description: [], steps: [] };
  return (feature.scenarios.length > 0 ? feature.scenarios : [none]).flatMap((scenario) => {
    const annotations = [...feature.annotations, ...scenario.annotations];
    const inForce = annotationsInForce(annotations, set, app);
    if (skipReasonIn(inForce) !== undefined) return [];
    const realistic = isRealistic(inForce, appKeys, app);
    const doubt = doubtAboutSet(set, app) ?? doubtAboutAnnotations(annotations, app);
    const context = { source, path: feature.path, set, doubt };
    return [
      // A legacy suite is free to give our annotations a meaning of its own.
      ...(app.legacyAnnotations() ? [] : brokenAnnotationsIn(annotations, appKeys, source)),
      ...lostStepsIn(scenario, feature, context, realistic),
      ...checkSteps(scenario.steps, context),
      ...checkLabels(scenario.steps, file, set, app, realistic),
    ];
  });
}

function slipsIn({ feature, source }: GherkinFile): Finding[] {
  return feature.scenarios
    .filter(
      ({ annotations }) => skipReasonIn([...feature.annotations, ...annotations]) === undefined,
    )
    .flatMap(({ slips = [] }) => slips)
    .map(({ line, message }) => ({ rule: 'lost-text', place: source.placeOn(line), message }));
}

function checkAnnotationNames({ feature, source }: GherkinFile, app: AppAnalysis): Finding[] {
  const { entries, gaps } = app.annotations();
  const annotations = [feature, ...feature.scenarios].flatMap((owner) => owner.annotations);
  return gaps.size > 0
    ? []
    : mistypedAnnotationsIn(
        annotations.filter((one) => !legacyFileMentions(one, app)),
        [...entries.keys()],
        source,
      );
}

export function checkFeature(path: string, app: AppAnalysis): Finding[] {
  const file = app.read(path);
  const { reading, feature, source } = file;
  if (reading.errors.length > 0) return syntaxErrorsIn(reading, source);

  const set = app.stepSetOf(path);
  return [
    ...slipsIn(file),
    ...duplicateTitlesIn(reading, source),
    ...checkAnnotationNames(file, app),
    ...(typeof set === 'string'
      ? [{ rule: 'broken-definition' as const, place: source.placeOn(feature.line), message: set }]
      : checkScenarios(file, set, app)),
  ];
}
