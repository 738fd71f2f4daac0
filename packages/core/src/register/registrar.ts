// What generated modules call, whichever framework stands behind it.
import { visit } from '@ember/test-helpers';
import '../dom/find.ts';
import { useAppLabels } from '../labels/app-labels.ts';
import type { Feature } from '../model/feature.ts';
import { FeatureRun, type App } from '../run/feature-run.ts';
import type { Framework } from './framework.ts';
import { planFailure, planFeature, planUnreadableFeature } from './plan-feature.ts';
import { tagFilterIn } from './tag-filter.ts';

export interface Registrar {
  defineFeature(this: void, app: App, feature: Feature): void;
  defineUnreadableFeature(this: void, path: string, messages: string[]): void;
}

export const tagFilter = tagFilterIn(location.search);

export function createRegistrar(framework: Framework): Registrar {
  framework.whenLoaded(() => {
    const failure = tagFilter?.failure();
    if (failure)
      framework.defineModule(planFailure('Feature: Tag filter', 'Selects scenarios', failure));
  });
  return {
    defineFeature(app, feature) {
      if (app.files.labels) useAppLabels(app.files.labels.exports.default);
      const plan = planFeature(
        new FeatureRun(feature, app, { setUps: framework.setUps, visit }),
        tagFilter,
      );
      if (plan.tests.length > 0) framework.defineModule(plan);
    },
    defineUnreadableFeature(path, messages) {
      framework.defineModule(planUnreadableFeature(path, messages));
    },
  };
}
