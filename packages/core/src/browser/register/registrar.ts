// What generated modules call, whichever framework stands behind it.
import { getContext } from '@ember/test-helpers';
import '../helpers/connect-to-ember.ts';
import { findLink } from '../link/link.ts';
import { createPage } from '../page/current-page.ts';
import { observeWith } from '../events/observer.ts';
import { observerOfPage } from '../events/page-observer.ts';
import { useAppLabels } from '../../shared/labels/app-labels.ts';
import { useSingularLabels } from '../../shared/labels/label-selectors.ts';
import type { Feature } from '../../shared/model/feature.ts';
import { FeatureRun, type App } from '../run/feature-run.ts';
import type { Framework } from './framework.ts';
import { planFailure, planFeature, planUnreadableFeature } from './plan-feature.ts';
import { FILTER_TEST, tagFilterIn, type TagFilter } from './tag-filter.ts';

export type DefineRun = (run: FeatureRun, framework: Framework, filter?: TagFilter) => void;

const defineByPlan: DefineRun = (run, framework, filter) => {
  const plan = planFeature(run, filter);
  if (plan.tests.length > 0) framework.defineModule(plan);
};

export interface Registrar {
  defineFeature(this: void, app: App, feature: Feature, defineRun?: DefineRun): void;
  defineUnreadableFeature(this: void, path: string, messages: string[]): void;
}

export const tagFilter = tagFilterIn(location.search);

export function createRegistrar(framework: Framework): Registrar {
  const observer = observerOfPage();
  observeWith(observer);
  framework.whenLoaded(() => {
    observer?.allFeaturesLoaded();
    const failure = tagFilter?.failure();
    if (failure) framework.defineModule(planFailure(...FILTER_TEST, failure));
  });
  return {
    defineFeature(app, feature, defineRun = defineByPlan) {
      if (app.files.labels) useAppLabels(app.files.labels.exports.default);
      if (app.options.plurals === 'singular') useSingularLabels();
      const define = (selected: Feature): void => {
        const run = new FeatureRun(selected, app, {
          setUps: framework.setUps,
          createPage,
          testContext: getContext,
        });
        // Now, since a mock server would get in the way of asking for it.
        if (run.mayBeRealistic) void findLink();
        defineRun(run, framework, tagFilter);
      };
      if (observer) observer.featureLoaded(feature, define);
      else define(feature);
    },
    defineUnreadableFeature(path, messages) {
      const plan = planUnreadableFeature(path, messages);
      // The command reads the features itself, and has reported this one if it is selected.
      if (!observer) framework.defineModule(plan);
    },
  };
}
