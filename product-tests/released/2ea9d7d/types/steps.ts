import type { Annotations, Hooks, StepHash } from '@ember-yadda/core';
import axeSteps from '@ember-yadda/steps/axe';
import simpleAuthSteps from '@ember-yadda/steps/simple-auth';
import mswSteps, { apiSteps, recordSteps, setupMSW } from '@ember-yadda/steps-msw';

export const hashes: StepHash[] = [axeSteps, simpleAuthSteps, mswSteps, apiSteps, recordSteps];

export const annotations: Annotations = {
  msw: (hooks) => setupMSW(hooks, { worker: {}, db: {} }),
  worker: (hooks) => setupMSW(hooks, { worker: {} }),
  bare: (hooks: Pick<Hooks, 'beforeEach' | 'afterEach'>) => setupMSW(hooks),
};
