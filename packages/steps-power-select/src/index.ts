import type { StepHash } from '@ember-yadda/core';
import { thenSteps } from './then-steps.ts';
import { whenSteps } from './when-steps.ts';

export { thenSteps, whenSteps };

const steps: StepHash = { ...whenSteps, ...thenSteps };

export default steps;
