// What generated code needs besides a test framework.
export { useAppLabels } from '../labels/app-labels.ts';
export { gherkinSteps } from '../steps/gherkin-steps.ts';
