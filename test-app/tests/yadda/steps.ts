import steps from '@ember-yadda/steps';
import harness from './steps/harness';
import probes from './steps/probes';

export default {
  ...steps,
  ...harness,
  ...probes,
};
