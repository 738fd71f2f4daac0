// Decides which tests a feature becomes, for any test framework.
import { findAnnotation } from '../../shared/annotations/annotations.ts';
import { skipReasonIn } from '../../shared/annotations/built-in-annotations.ts';
import { explainMistypedAnnotation } from '../../shared/annotations/mistyped-annotation.ts';
import { currentObserver } from '../events/observer.ts';
import { warn } from '../scenario/warn.ts';
import type { Scenario } from '../../shared/model/feature.ts';
import { Failure } from '../../shared/events/failure.ts';
import type { FeatureRun } from '../run/feature-run.ts';
import { lostSteps } from '../../shared/load/resolve-steps.ts';
import { reportSkipped, runScenario } from '../run/run-scenario.ts';
import type { ModulePlan, TestPlan } from './framework.ts';
import { keepTestemRunning } from './keep-testem-running.ts';
import type { TagFilter } from './tag-filter.ts';

export function warnOfTypos({ feature, app }: FeatureRun): void {
  const keys = Object.keys(app.files.annotations?.exports.default ?? {});
  const all = [feature, ...feature.scenarios].flatMap(({ annotations }) => annotations);
  const warnings = all.flatMap(({ name, line }) => {
    const warning = explainMistypedAnnotation(name, keys);
    return warning ? [`${feature.path}:${line}: ${warning}`] : [];
  });
  warnings.forEach((warning) => warn(warning));
}

/** A scenario without steps is skipped, unless its steps are hiding in its description. */
function isEmpty(run: FeatureRun, { steps, description, slips }: Scenario): boolean {
  if (currentObserver()?.prompt?.plan.stops.includes('end')) return false;
  const lines = [...run.feature.description, ...description];
  try {
    return (
      steps.length === 0 &&
      !slips &&
      (lines.length === 0 ||
        lostSteps(lines, run.feature, run.loadLibrary(), {
          steps,
          realistic: run.options.realistic,
        }).length === 0)
    );
  } catch {
    // Running it reports the broken steps file.
    return false;
  }
}

export function planScenario(run: FeatureRun, scenario: Scenario, name: string): TestPlan {
  const annotations = run.controlsOf(scenario);
  const lack = scenario.hasNoRows ? 'no example rows' : 'no steps';
  const skipReason = skipReasonIn(annotations) ?? (isEmpty(run, scenario) ? lack : undefined);
  if (skipReason === undefined) {
    const only = !run.app.ci && findAnnotation(annotations, 'only') !== undefined;
    return { name, only, run: (host) => keepTestemRunning(() => runScenario(run, scenario, host)) };
  }
  reportSkipped(run.feature, scenario, skipReason);
  // Reporters show nothing of a skipped test but its name.
  return { name: `${name} (${skipReason})`, skipped: true };
}

export function planFeature(run: FeatureRun, filter?: TagFilter): ModulePlan {
  const { feature } = run;
  warnOfTypos(run);
  const placeholder = {
    title: feature.title,
    line: feature.line,
    annotations: [],
    description: [],
    steps: [],
  };
  const tests = (feature.scenarios.length > 0 ? feature.scenarios : [placeholder])
    .filter(({ annotations }) => filter?.admits([...feature.annotations, ...annotations]) ?? true)
    .map((scenario) =>
      planScenario(
        run,
        scenario,
        scenario === placeholder ? 'No scenarios' : `Scenario: ${scenario.title}`,
      ),
    );
  return { name: `Feature: ${feature.title}`, tests, finish: (host) => run.finish(host) };
}

export function planFailure(name: string, test: string, failure: Failure): ModulePlan {
  return { name, tests: [{ name: test, run: () => ({ failures: [failure] }) }] };
}

export function planUnreadableFeature(path: string, messages: string[]): ModulePlan {
  const failure = new Failure([{ text: 'This feature cannot be read.' }], messages.join('\n\n'));
  currentObserver()?.featureFailed(path, failure);
  return planFailure(`Feature: ${path}`, 'Syntax', failure);
}
