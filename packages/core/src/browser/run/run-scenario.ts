// Runs a scenario as often as its annotations allow, and gives the verdict.
import { asWritten, findAnnotation } from '../../shared/annotations/annotations.ts';
import { AnnotationError, controlsIn } from '../../shared/annotations/built-in-annotations.ts';
import {
  describeAttempts,
  emptyReport,
  failuresIn,
  type AttemptReport,
} from '../../shared/events/attempt-report.ts';
import { currentObserver } from '../events/observer.ts';
import type { Feature, Scenario } from '../../shared/model/feature.ts';
import { annotationEntriesOf } from '../../shared/load/app-files.ts';
import { PendingError } from '../../shared/steps/call-step.ts';
import { paragraphs } from '../../shared/text/layout.ts';
import { Attempt, type Plan } from './attempt.ts';
import { Failure, failureAt, type Place } from '../../shared/events/failure.ts';
import type { FeatureRun } from './feature-run.ts';
import { LiveAttempt } from './live/live-attempt.ts';
import { mayStop, runWithStops } from './live/run-with-stops.ts';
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
    const message = `The scenario passed, but ${expectedFailure} says that it is expected to fail. Remove the annotation.`;
    report.after.failures.push(new Failure([scenarioPlace(run, scenario)], message));
    report.status = report.after.status = 'failed';
  } else if (failedInStepsOnly(report)) {
    report.status = 'passed';
    report.expectedFailure = expectedFailure;
  }
}

/** @param earlier The failures of the attempts before this one. */
function conclude(
  report: AttemptReport,
  { run, scenario, host }: Plan,
  earlier: string[],
): Outcome {
  const [first, ...others] = failuresIn(report);
  const history = describeAttempts(earlier, first?.message);
  // Reporters show only a test's first failure.
  if (first && report.status === 'failed')
    return { failures: [first.followedBy(history), ...others] };
  for (const line of history) host.log(line);
  if (report.status === 'skipped') return { failures: [], skipReason: report.skipReason };
  if (report.expectedFailure)
    host.log(`Failed as ${report.expectedFailure} expects: ${first?.message}`);
  if (report.attempt > 0) {
    const passed = `passed on attempt ${report.attempt + 1}.`;
    host.log(`Flaky: ${passed}`);
    if (!currentObserver())
      console.warn(paragraphs(`Flaky: ${run.feature.path}:${scenario.line} ${passed}`, ...history));
  }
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
  const earlier: string[] = [];
  for (let attempt = 0; ; attempt++) {
    const base = attempt === 0 ? host.context : { ...untouched };
    const report = await (observer?.prompt && mayStop(scenario, observer.prompt)
      ? runWithStops(new LiveAttempt(plan, attempt, base), observer.prompt)
      : new Attempt(plan, attempt, base).run());
    judge(report, plan);
    // Another try cannot define or finish a step, and must not bury an expected failure that has passed.
    const mendable =
      !plan.controls.expectedFailure &&
      failuresIn(report).some(
        ({ cause, definition }) => !(cause instanceof PendingError) && (cause ?? definition),
      );
    report.willBeRetried = report.status === 'failed' && mendable && attempt < retries;
    observer?.attemptFinished(run.feature, scenario, report);
    if (!report.willBeRetried) return conclude(report, plan, earlier);
    earlier.push(paragraphs(...failuresIn(report).map(({ message }) => message)));
  }
}
