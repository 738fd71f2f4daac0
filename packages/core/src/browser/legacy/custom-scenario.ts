// Runs the scenario of a custom `runScenario` through our runner, inside the test that it defines.
import { parseStep } from '../../shared/match/step-text.ts';
import type { Scenario, Step } from '../../shared/model/feature.ts';
import type { Framework } from '../register/framework.ts';
import { composeSteps, isPlainObject } from '../../shared/load/compose-steps.ts';
import type { StepHash } from '../../shared/steps/step-hash.ts';
import { Library } from './browser-yadda.ts';
import { writtenText } from '../../shared/legacy/contest.ts';
import { markAs, type CustomRun } from './custom-runs.ts';
import type { LegacyRun } from './legacy-run.ts';

/** The runner may have changed the steps. Those that it has added get the scenario's line. */
function stepsFor(texts: string[], { steps, line }: Scenario, { feature }: LegacyRun): Step[] {
  const unused = [...steps];
  return texts.map((text) => {
    const at = unused.findIndex((step) => writtenText(step) === text);
    return at < 0 ? { ...parseStep(text, feature.keywords), line } : unused.splice(at, 1)[0]!;
  });
}

export function customRunOf(run: LegacyRun, scenario: Scenario, framework: Framework): CustomRun {
  return async ({ texts, context = {}, ...custom }) => {
    const plan = run.plan({ ...scenario, steps: stepsFor(texts, scenario, run) }, custom);
    // Failures go straight to the test, since a callback is free to ignore its error.
    await framework.runInCurrentTest(context, (host) =>
      plan.skipped ? { failures: [], skipReason: plan.name } : plan.run(host),
    );
  };
}

/** The steps file's exports. Its default is a factory, as a custom runner expects, also for a hash. */
export function stepsModuleFor({ app }: LegacyRun, customRun: CustomRun): object {
  const exports = app.files.steps?.exports ?? {};
  const factory = isPlainObject(exports.default)
    ? composeSteps(() => Library(), exports.default as StepHash)
    : exports.default;
  if (typeof factory !== 'function') return exports;
  return {
    ...exports,
    default: (...args: unknown[]): unknown =>
      markAs(customRun, Reflect.apply(factory, exports, args)),
  };
}
