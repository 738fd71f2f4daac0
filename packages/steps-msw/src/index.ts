import type { StepHash } from '@ember-yadda/core';
import { apiStepsOf, recordStepsOf, sharedOptions } from '@ember-yadda/mock-steps';
import { mswStore } from './data/store.ts';
import { mswApi } from './worker/api.ts';

export { setupMSW } from './worker/set-up.ts';

const options = { ...sharedOptions, package: '@ember-yadda/steps-msw' };

/** Steps that steer and check MSW's answers to the app. */
export const apiSteps: StepHash = apiStepsOf(mswApi, options);

/** Steps that create and check the records of `@msw/data` collections. */
export const recordSteps: StepHash = recordStepsOf(mswStore, options);

const steps: StepHash = { ...recordSteps, ...apiSteps };

export default steps;
