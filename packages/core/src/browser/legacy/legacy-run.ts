// A feature in an app whose tests/helpers/yadda-annotations.js has the first word.
import { BUILT_IN_ANNOTATIONS } from '../../shared/annotations/built-in-annotations.ts';
import type { RegisteredHook } from '../../shared/annotations/hooks.ts';
import type { Annotation, Scenario } from '../../shared/model/feature.ts';
import type { TestPlan } from '../register/framework.ts';
import { planScenario } from '../register/plan-feature.ts';
import { currentScenario } from '../scenario/current-scenario.ts';
import { FeatureRun } from '../run/feature-run.ts';
import type { Library } from '../../shared/library/library.ts';
import type { LibraryUser } from '../../shared/load/load-library.ts';

/** What a custom `runScenario` has passed to Yadda. */
export interface Custom {
  libraries: unknown[];
  scenarioContext?: object;
}

/** Our additions to `this`. The suite's hooks may have used these names first. */
const OFFERS =
  'assert attach eventually log run skip strict teardown timeout variables waitTimeout'.split(' ');

const BUILT_INS = BUILT_IN_ANNOTATIONS.map((name) => name.toLowerCase());

function appliesToLegacy({ name, value = '' }: Annotation): boolean {
  const lowerCase = name.toLowerCase();
  return lowerCase === 'timeout' ? /^[1-9]\d*$/.test(value) : !BUILT_INS.includes(lowerCase);
}

export class LegacyRun extends FeatureRun {
  #test: { hasApp: boolean; shadowed: object; custom?: Custom } | undefined;

  /** Whether ember-cli-yadda could have run it: then it gets nothing that it did not get there. */
  get isLegacyFeature(): boolean {
    const { steps } = this.app.files;
    return typeof steps?.exports.default === 'function' && !steps.path.startsWith('tests/yadda/');
  }

  get #needsSetUp(): boolean {
    return !this.isLegacyFeature && !this.#test?.hasApp;
  }

  override get canStartAfresh(): boolean {
    return this.#needsSetUp;
  }

  override controlsOf(scenario: Scenario): Annotation[] {
    const all = super.controlsOf(scenario);
    const annotations = this.isLegacyFeature ? all.filter(appliesToLegacy) : all;
    // The framework runs the file's hooks, once, so a retry would find a used app.
    const noRetries = { name: 'retry', value: '0', line: scenario.line, ownerLine: scenario.line };
    return this.#needsSetUp ? annotations : [...annotations, noRetries];
  }

  override hooksFor(annotations: Annotation[]): RegisteredHook[] {
    return super.hooksFor(annotations, this.#needsSetUp);
  }

  override loadLibrary(user?: LibraryUser): Library {
    const { shadowed, custom } = this.#test ?? {};
    const overlay = { ...shadowed, ...custom?.scenarioContext };
    if ('ctx' in overlay) Object.assign(currentScenario(), { ctx: overlay.ctx });
    return super.loadLibrary({ ...user, overlay, libraries: custom?.libraries });
  }

  plan(scenario: Scenario, custom?: Custom): TestPlan {
    const plan = planScenario(this, scenario, `Scenario: ${scenario.title}`);
    if (plan.skipped) return plan;
    return {
      ...plan,
      run: async (host) => {
        const { context } = host;
        const shadowed = Object.fromEntries(
          Object.entries(context).filter(([name]) => OFFERS.includes(name)),
        );
        this.#test = { hasApp: 'owner' in context, shadowed, custom };
        try {
          return await plan.run(host);
        } finally {
          this.#test = undefined;
          Object.assign(context, shadowed);
        }
      },
    };
  }
}
