import type { StepHash } from '@ember-yadda/core';
import { apiStepsOf, recordStepsOf, sharedOptions } from '@ember-yadda/mock-steps';
import { mirageApi } from './mirage/api.ts';
import { mirageStore } from './mirage/store.ts';

const options = { ...sharedOptions, package: '@ember-yadda/steps-mirage' };

/** Steps that steer and check Mirage's answers to the app. */
export const apiSteps = apiStepsOf(mirageApi, options);

/** Steps that create and check Mirage's records. */
export const recordSteps = recordStepsOf(mirageStore, options);

const steps: StepHash = { ...recordSteps, ...apiSteps };

export default steps;
