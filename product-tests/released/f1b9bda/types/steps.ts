import type { StepHash } from '@ember-yadda/core';
import steps, {
  givenSteps,
  httpSteps,
  opinionatedSteps,
  thenSteps,
  variableSteps,
  whenSteps,
} from '@ember-yadda/steps';
import mirageSteps, { apiSteps, recordSteps } from '@ember-yadda/steps-mirage';
import dropdownSteps, {
  thenSteps as dropdownChecks,
  whenSteps as dropdownActions,
} from '@ember-yadda/steps-power-select';
import datePickerSteps from '@ember-yadda/steps-power-select/power-calendar';

export const hashes: StepHash[] = [
  steps,
  givenSteps,
  httpSteps,
  opinionatedSteps,
  thenSteps,
  variableSteps,
  whenSteps,
  mirageSteps,
  apiSteps,
  recordSteps,
  dropdownSteps,
  dropdownChecks,
  dropdownActions,
  datePickerSteps,
];
export const picked: StepHash = { 'Given the API is logged': apiSteps['Given server\\.logging'] };
