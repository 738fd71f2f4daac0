// What generated code needs besides a test framework.
export { useAppLabels } from '../../shared/labels/app-labels.ts';
export { useRealisticLabels } from '../page/current-page.ts';
export { gherkinSteps } from '../../shared/steps/gherkin-steps.ts';
export { templates } from '../../shared/steps/templates.ts';
export { useSingularLabels } from '../../shared/labels/label-selectors.ts';
export { fixtureFiles } from '../../shared/steps/fixture-files.ts';
export { useWindowMock } from '../dom/app-window.ts';
