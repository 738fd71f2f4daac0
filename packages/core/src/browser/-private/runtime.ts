// What generated code needs besides a test framework.
export { useAppLabels } from '../../shared/labels/app-labels.ts';
export { gherkinSteps } from '../../shared/steps/gherkin-steps.ts';
