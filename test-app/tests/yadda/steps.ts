import steps from '@ember-yadda/steps';
import axeSteps from '@ember-yadda/steps/axe';
import simpleAuthSteps from '@ember-yadda/steps/simple-auth';
import mirageSteps from '@ember-yadda/steps-mirage';
import powerSelectSteps from '@ember-yadda/steps-power-select';
import datePickerSteps from '@ember-yadda/steps-power-select/power-calendar';
import { noteReadyMade } from '../helpers/reworded-checks';
import addons from './steps/addons.gjs';
import blog from './steps/blog';
import badges from './steps/badges';
import harness from './steps/harness';
import probes from './steps/probes';
import retrying from './steps/retrying';
import mirageServers from './steps/mirage-servers';
import widgets from './steps/widgets';

const readyMade = {
  ...steps,
  ...axeSteps,
  ...simpleAuthSteps,
  ...mirageSteps,
  ...powerSelectSteps,
  ...datePickerSteps,
};
noteReadyMade(readyMade);

export default {
  ...readyMade,
  ...addons,
  ...blog,
  ...mirageServers,
  ...widgets,
  ...badges,
  ...harness,
  ...probes,
  ...retrying,
};
