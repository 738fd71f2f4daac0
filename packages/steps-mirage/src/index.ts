import type { StepHash } from '@ember-yadda/core';
import { apiSteps } from './api-steps.ts';
import { recordSteps } from './record-steps.ts';

export { apiSteps, recordSteps };

const steps: StepHash = { ...recordSteps, ...apiSteps };

export default steps;
