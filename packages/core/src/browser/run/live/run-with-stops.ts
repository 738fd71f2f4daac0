// Runs a scenario, and stops for the command's prompt where the plan says so.
import { failuresIn, type AttemptReport } from '../../../shared/events/attempt-report.ts';
import type { Failure } from '../../../shared/events/failure.ts';
import type { PageConnection, StopReason } from '../../../shared/events/protocol.ts';
import type { Scenario, Step } from '../../../shared/model/feature.ts';
import { toSentFailure } from '../../events/send-attempt.ts';
import { rejectionsReported } from '../../scenario/real-time.ts';
import { isPause, type LiveAttempt } from './live-attempt.ts';
import { servePrompt } from './serve-prompt.ts';

export function mayStop({ steps }: Scenario, { plan }: PageConnection): boolean {
  const mayPause = steps.some(({ text }) => /pause/i.test(text));
  return plan.stops.some((reason) => reason !== 'pause' || mayPause);
}

export async function runWithStops(
  live: LiveAttempt,
  connection: PageConnection,
): Promise<AttemptReport> {
  const { report, plan } = live;
  const { steps, line } = plan.scenario;
  const { stops } = connection.plan;
  const passed: Step[] = [];

  const stop = (reason: StopReason, failure?: Failure): Promise<Failure[]> => {
    if (connection.hasBailed || !stops.includes(reason)) return Promise.resolve([]);
    const { path } = plan.run.feature;
    return servePrompt(live, connection, {
      reason,
      path,
      line,
      // Without the functions of a generated module.
      steps: JSON.parse(JSON.stringify(passed)) as Step[],
      failure: failure && toSentFailure(failure),
      canReplay: plan.run.canStartAfresh,
    });
  };

  const runStep = async (at: number): Promise<boolean> => {
    const [soFar, own] = [steps.slice(0, at + 1), report.steps[at]!];
    if (!isPause(live.resolveLast(soFar))) {
      const goesOn = await live.runLast(soFar, own);
      if (own.status === 'passed') passed.push(live.lastAsKept(soFar));
      return goesOn;
    }
    live.remaining = steps.slice(at);
    own.failures.push(...(await stop('pause')));
    own.status = own.failures.length > 0 ? 'failed' : 'passed';
    live.remaining = [];
    await live.passOver(steps[at]!);
    return own.status === 'passed';
  };

  try {
    let goesOn = await live.start();
    for (let at = 0; goesOn && at < steps.length; at++) goesOn = await runStep(at);
    await rejectionsReported();
    const [failure] = failuresIn(report);
    const hasFailed = [report.before, ...report.steps].some(({ status }) => status === 'failed');
    if (stops.includes('end')) await stop('end', failure);
    else if (hasFailed && !plan.controls.expectedFailure) await stop('failure', failure);
    return await live.finish();
  } finally {
    live.close();
  }
}
