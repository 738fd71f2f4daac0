import { composeSteps } from '@ember-yadda/core';
import steps from '@ember-yadda/steps';
import axeSteps from '@ember-yadda/steps/axe';
import simpleAuthSteps from '@ember-yadda/steps/simple-auth';
import mirageSteps from '@ember-yadda/steps-mirage';
import powerSelectSteps from '@ember-yadda/steps-power-select';
import datePickerSteps from '@ember-yadda/steps-power-select/power-calendar';
import probes from './steps/probes';
import shopSteps from './steps/shop.steps';

export default composeSteps(
  steps,
  axeSteps,
  simpleAuthSteps,
  mirageSteps,
  powerSelectSteps,
  datePickerSteps,
  probes,
  shopSteps,
);
