// What the scenarios of one feature share.
import { findAnnotation } from '../../shared/annotations/annotations.ts';
import { FeatureHooks, type SetUps } from '../../shared/annotations/feature-hooks.ts';
import type { RegisteredHook } from '../../shared/annotations/hooks.ts';
import { emptyStage } from '../../shared/events/attempt-report.ts';
import { currentObserver } from '../events/observer.ts';
import type { Annotation, Feature, Scenario } from '../../shared/model/feature.ts';
import { DEFAULT_OPTIONS, type Options } from '../../shared/model/options.ts';
import { annotationEntriesOf, type AppFiles } from '../../shared/load/app-files.ts';
import type { Failure } from '../../shared/events/failure.ts';
import type { Host } from '../../shared/model/host.ts';
import type { Library } from '../../shared/library/library.ts';
import { loadLibrary, type LibraryUser } from '../../shared/load/load-library.ts';
import { callStep } from '../../shared/steps/call-step.ts';
import type { Page, PageSettings } from '../page/page.ts';
import { rejectionsReported } from '../scenario/real-time.ts';
import { OnceHooks } from './once-hooks.ts';
import { Session } from './session.ts';

/** What a generated module knows of the app. */
export interface App {
  files: AppFiles;
  options: Options;
  /** Whether `CI` was set when the tests were built. */
  ci: boolean;
}

/** What needs Ember, and so is handed in. */
export interface EmberSupport {
  setUps: SetUps;
  createPage(this: void, realistic: boolean, settings: PageSettings): Page;
  testContext?: () => object | undefined;
}

export class FeatureRun {
  readonly feature: Feature;
  readonly app: App;
  readonly options: Required<Options>;
  readonly hookLimit: number;
  readonly onceHooks = new OnceHooks();
  readonly ember: EmberSupport;
  #hooks: FeatureHooks | undefined;

  constructor(feature: Feature, app: App, ember: EmberSupport) {
    this.feature = feature;
    this.app = app;
    this.options = { ...DEFAULT_OPTIONS, ...app.options };
    this.hookLimit = Math.max(app.options.stepTimeout, DEFAULT_OPTIONS.stepTimeout);
    this.ember = ember;
  }

  get mayBeRealistic(): boolean {
    const annotations = [this.feature, ...this.feature.scenarios].flatMap(
      (owner) => owner.annotations,
    );
    return (
      this.options.realistic === true || findAnnotation(annotations, 'realistic') !== undefined
    );
  }

  /** Whether the runner sets the app up, and so can do it again within one test. */
  get canStartAfresh(): boolean {
    return true;
  }

  loadLibrary(user?: LibraryUser): Library {
    return loadLibrary(this.app.files, { ...user, wording: this.options.wording });
  }

  /** The annotations among which the built-in ones take effect. */
  controlsOf(scenario: Scenario): Annotation[] {
    return [...this.feature.annotations, ...scenario.annotations];
  }

  hooksFor(annotations: Annotation[], withSetUp = true): RegisteredHook[] {
    const { files } = this.app;
    this.#hooks ??= new FeatureHooks(this.feature.path, annotationEntriesOf(files), {
      ...this.ember.setUps,
      ...files.helpers?.exports,
    });
    const hooks = this.#hooks.for(annotations, withSetUp);
    this.onceHooks.owe(hooks);
    return hooks;
  }

  /** Runs the `after` hooks, and returns their failures. */
  async finish(host: Host): Promise<Failure[]> {
    const hooks = this.onceHooks.takeOwed();
    if (hooks.length === 0) return [];
    const { path, line, keywords } = this.feature;
    const stage = emptyStage();
    const base = { ...this.onceHooks.shared };
    const session = new Session({
      host,
      base,
      keywords,
      options: this.options,
      createPage: (settings) => this.ember.createPage(false, settings),
      library: () => this.loadLibrary(),
    });
    for (const { name, callback } of hooks) {
      await session.perform({ text: name, at: `${path}:${line}` }, stage, this.hookLimit, () =>
        callStep(callback, session.context, [host.assert]),
      );
    }
    await rejectionsReported();
    session.close();
    for (const failure of stage.failures) currentObserver()?.featureFailed(path, failure);
    return stage.failures;
  }
}
