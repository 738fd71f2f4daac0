// Runs a scenario as often as its annotations allow, and gives the verdict.
import { asWritten, findAnnotation } from '../../shared/annotations/annotations.ts';
import { AnnotationError, controlsIn } from '../../shared/annotations/built-in-annotations.ts';
import { emptyReport, failuresIn, type AttemptReport } from '../../shared/events/attempt-report.ts';
import { currentObserver } from '../events/observer.ts';
import type { Feature, Scenario } from '../../shared/model/feature.ts';
import { annotationEntriesOf } from '../../shared/load/app-files.ts';
import { Attempt, type Plan } from './attempt.ts';
import { Failure, failureAt, type Place } from '../../shared/events/failure.ts';
import type { FeatureRun } from './feature-run.ts';
import type { Host } from '../../shared/model/host.ts';

export interface Outcome {
  /** Empty unless the test fails. */
  failures: Failure[];
  skipReason?: string;
}

function scenarioPlace({ feature }: FeatureRun, { title, line }: Scenario): Place {
  return { text: `Scenario: ${title}`, at: `${feature.path}:${line}` };
}

function makePlan(run: FeatureRun, scenario: Scenario, host: Host): Plan | Failure {
  const annotations = [...run.feature.annotations, ...scenario.annotations];
  try {
    const only = run.app.ci && findAnnotation(run.controlsOf(scenario), 'only');
    if (only)
      throw new AnnotationError(
        only,
        'This would keep the other scenarios from running in CI. Remove it.',
      );
    return {
      run,
      scenario,
      host,
      controls: controlsIn(
        run.controlsOf(scenario),
        Object.keys(annotationEntriesOf(run.app.files)),
      ),
      hooks: run.hooksFor(annotations),
    };
  } catch (error) {
    if (!(error instanceof AnnotationError)) return failureAt(scenarioPlace(run, scenario), error);
    const { annotation, message } = error;
    return new Failure(
      [{ text: asWritten(annotation), at: `${run.feature.path}:${annotation.line}` }],
      message,
    );
  }
}

/** Only a step that ran can fail as expected: an undefined step or a broken hook proves nothing. */
function failedInStepsOnly({ before, steps, after }: AttemptReport): boolean {
  return (
    steps.flatMap(({ failures }) => failures).every(({ definition }) => definition !== undefined) &&
    before.failures.length === 0 &&
    after.failures.length === 0
  );
}

function judge(
  report: AttemptReport,
  { run, scenario, controls: { expectedFailure } }: Plan,
): void {
  const failed = failuresIn(report).length > 0;
  report.status = failed ? 'failed' : report.skipReason === undefined ? 'passed' : 'skipped';
  if (!expectedFailure || report.status === 'skipped') return;
  if (!failed) {
    const message = `It has passed, but ${expectedFailure} says that it fails. Remove the annotation.`;
    report.after.failures.push(new Failure([scenarioPlace(run, scenario)], message));
    report.status = report.after.status = 'failed';
  } else if (failedInStepsOnly(report)) {
    report.status = 'passed';
    report.expectedFailure = expectedFailure;
  }
}

function conclude(report: AttemptReport, host: Host): Outcome {
  const failures = failuresIn(report);
  if (report.status === 'failed') return { failures };
  if (report.status === 'skipped') return { failures: [], skipReason: report.skipReason };
  if (report.expectedFailure)
    host.log(`Failed as ${report.expectedFailure} expects: ${failures[0]?.message}`);
  if (report.attempt > 0) host.log(`Flaky: passed on attempt ${report.attempt + 1}.`);
  return { failures: [] };
}

export function reportSkipped(feature: Feature, scenario: Scenario, skipReason: string): void {
  const report = { ...emptyReport(scenario.steps.length), skipReason };
  currentObserver()?.attemptFinished(feature, scenario, report);
}

export async function runScenario(
  run: FeatureRun,
  scenario: Scenario,
  host: Host,
): Promise<Outcome> {
  const observer = currentObserver();
  const skipReason = observer?.reasonToSkip();
  if (skipReason !== undefined) {
    reportSkipped(run.feature, scenario, skipReason);
    return { failures: [], skipReason };
  }

  const plan = makePlan(run, scenario, host);
  if (plan instanceof Failure) {
    const report = emptyReport(scenario.steps.length);
    report.before.failures.push(plan);
    report.status = report.before.status = 'failed';
    observer?.attemptFinished(run.feature, scenario, report);
    return { failures: [plan] };
  }

  const retries = plan.controls.retries ?? observer?.retries ?? 0;
  const untouched = retries > 0 ? { ...host.context } : undefined;
  for (let attempt = 0; ; attempt++) {
    const report = await new Attempt(
      plan,
      attempt,
      attempt === 0 ? host.context : { ...untouched },
    ).run();
    judge(report, plan);
    // Another try cannot define a step, and must not bury an expected failure that has passed.
    const mendable =
      !plan.controls.expectedFailure &&
      failuresIn(report).some(({ cause, definition }) => cause ?? definition);
    report.willBeRetried = report.status === 'failed' && mendable && attempt < retries;
    observer?.attemptFinished(run.feature, scenario, report);
    if (!report.willBeRetried) {
      if (report.status === 'passed' && attempt > 0 && !observer)
        console.warn(
          `Flaky: ${run.feature.path}:${scenario.line} passed on attempt ${attempt + 1}.`,
        );
      return conclude(report, host);
    }
    host.log(`Attempt ${attempt + 1} failed: ${failuresIn(report)[0]?.message}`);
  }
}
