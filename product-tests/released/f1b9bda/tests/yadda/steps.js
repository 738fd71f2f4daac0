import steps from '@ember-yadda/steps';
import mirageSteps from '@ember-yadda/steps-mirage';
import powerSelectSteps from '@ember-yadda/steps-power-select';
import datePickerSteps from '@ember-yadda/steps-power-select/power-calendar';
import { resumeTest } from '@ember/test-helpers';

export default {
  ...steps,
  ...mirageSteps,
  ...powerSelectSteps,
  ...datePickerSteps,
  'Given somebody will resume the test'() {
    const timer = setInterval(() => this.resumeTest && resumeTest(), 20);
    this.teardown(() => clearInterval(timer));
  },
};
