// Defines a feature's tests as tests/helpers/yadda-annotations.js directs.
import { yadda } from './yadda-stand-in.ts';
import type { Scenario } from '../../shared/model/feature.ts';
import type { DefineTests, ModulePlan, TestPlan } from '../register/framework.ts';
import { planFailure, planFeature, warnOfTypos } from '../register/plan-feature.ts';
import type { DefineRun } from '../register/registrar.ts';
import { currentObserver } from '../events/observer.ts';
import { failureAt } from '../../shared/events/failure.ts';
import type { AppFile } from '../../shared/load/app-files.ts';
import { reportSkipped } from '../run/run-scenario.ts';
import { markAs } from './custom-runs.ts';
import { customRunOf, stepsModuleFor } from './custom-scenario.ts';
import { LegacyRun } from './legacy-run.ts';
import {
  toLegacyFeature,
  type LegacyScenario,
  type LegacyAnnotationsModule,
} from './legacy-shapes.ts';

const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';

export const defineLegacyFeature: DefineRun = ({ feature, app, ember }, framework, filter) => {
  const run = new LegacyRun(feature, app, ember);
  const { path, exports: file } = app.files.legacyAnnotations as AppFile<LegacyAnnotationsModule>;
  const legacy = toLegacyFeature(feature);
  const name = `Feature: ${feature.title}`;
  const skipReason = `left out by ${path}`;
  const selected = feature.scenarios
    .map((scenario, at) => [scenario, legacy.scenarios[at]!] as const)
    .filter(
      ([{ annotations }]) => filter?.admits([...feature.annotations, ...annotations]) ?? true,
    );

  /** What the file throws while tests are being defined must not stop the other features. */
  function guarded(line: number, report: (plan: ModulePlan) => void, define: () => void): void {
    try {
      define();
    } catch (error) {
      const failure = failureAt({ text: path, at: `${feature.path}:${line}` }, error);
      currentObserver()?.featureFailed(feature.path, failure);
      report(planFailure(name, `Annotations of line ${line}`, failure));
    }
  }

  function defineTest(
    scenario: Scenario,
    shown: LegacyScenario,
    add: (test: TestPlan) => void,
  ): void {
    const action = file.runScenario?.(legacy.annotations, shown.annotations);
    if (!isFunction(action)) return add(run.plan(scenario));
    const customRun = customRunOf(run, scenario, framework);
    markAs(customRun, shown.steps);
    action(shown, legacy, yadda, file, stepsModuleFor(run, customRun));
    // A function that takes no more than the scenario has no steps to run it with.
    if (action.length <= 1) reportSkipped(feature, scenario, skipReason);
  }

  function defineScenario(
    scenario: Scenario,
    shown: LegacyScenario,
    add: (test: TestPlan) => void,
  ): void {
    const setUp = file.setupScenario?.(legacy.annotations, shown.annotations);
    if (!isFunction(setUp)) return defineTest(scenario, shown, add);
    framework.defineModule({
      name: `Scenario: ${scenario.title}`,
      tests: [],
      defineTests(hooks, addInner) {
        guarded(
          scenario.line,
          ({ tests }) => tests.forEach(addInner),
          () => {
            setUp.call(this, hooks);
            defineTest(scenario, shown, addInner);
          },
        );
      },
    });
  }

  const defineTests: DefineTests = function (hooks, add) {
    const addAll = ({ tests }: ModulePlan): void => tests.forEach(add);
    guarded(feature.line, addAll, () => {
      const setUp = file.setupFeature?.(legacy.annotations);
      if (isFunction(setUp)) setUp.call(this, hooks);
      if (feature.scenarios.length === 0) addAll(planFeature(run, filter));
      for (const [scenario, shown] of selected)
        guarded(scenario.line, addAll, () => defineScenario(scenario, shown, add));
    });
  };

  if (filter && selected.length === 0) return;
  if (!run.isLegacyFeature) warnOfTypos(run);
  guarded(
    feature.line,
    (plan) => framework.defineModule(plan),
    () => {
      const action = file.runFeature?.(legacy.annotations);
      if (!isFunction(action))
        return framework.defineModule({
          name,
          tests: [],
          defineTests,
          finish: (host) => run.finish(host),
        });
      action(legacy);
      for (const [scenario] of selected) reportSkipped(feature, scenario, skipReason);
    },
  );
};
