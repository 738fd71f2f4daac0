import type { StepHash } from '@ember-yadda/core';
import { thenSteps } from './definitions/dropdown-checks.ts';
import { whenSteps } from './definitions/dropdown-actions.ts';

export { thenSteps, whenSteps };

const steps: StepHash = { ...whenSteps, ...thenSteps };

export default steps;
