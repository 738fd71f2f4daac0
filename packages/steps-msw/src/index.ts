import type { StepHash } from '@ember-yadda/core';
import { apiStepsOf } from '../../steps-mirage/src/definitions/api.ts';
import { recordStepsOf } from '../../steps-mirage/src/definitions/records.ts';
import { mswStore } from './data/store.ts';
import { options } from './terms.ts';
import { mswApi } from './worker/api.ts';

export { setupMSW } from './worker/set-up.ts';

/** Steps that steer and check MSW's answers to the app. */
export const apiSteps: StepHash = apiStepsOf(mswApi, options);

/** Steps that create and check the records of `@msw/data` collections. */
export const recordSteps: StepHash = recordStepsOf(mswStore, options);

const steps: StepHash = { ...recordSteps, ...apiSteps };

export default steps;
