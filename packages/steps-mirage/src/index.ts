import type { StepHash } from '@ember-yadda/core';
import { apiSteps } from './definitions/api.ts';
import { recordSteps } from './definitions/records.ts';

export { apiSteps, recordSteps };

const steps: StepHash = { ...recordSteps, ...apiSteps };

export default steps;
