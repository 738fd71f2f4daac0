export type { Annotations, Hooks, StepInfo, StepResult } from '../shared/annotations/hooks.ts';
export type { LabelMatch } from '../shared/labels/label-match.ts';
export {
  clearLabels,
  deleteLabel,
  getLabel,
  hasLabel,
  labelMap,
  setLabel,
} from '../shared/labels/label-map.ts';
export { selectorFromLabel } from './helpers/selector-from-label.ts';
export { setupYaddaOpinionated } from './legacy/setup-yadda-opinionated.ts';
export { setupDictionary } from '../shared/legacy/setup-dictionary.ts';
export type { ScenarioContext } from '../shared/model/scenario-context.ts';
export { currentScenario } from './scenario/current-scenario.ts';
export { composeSteps } from '../shared/load/compose-steps.ts';
export type { DataTable } from '../shared/steps/data-table.ts';
export { defineSteps } from '../shared/steps/define-steps.ts';
export type { Dictionary, StepFunction, StepHash } from '../shared/steps/step-hash.ts';
export type { Terms } from '../shared/steps/step-parameters.ts';
