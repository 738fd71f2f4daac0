// What the tests of widgets and of @ember-yadda/steps-power-select run against.
import { defineSteps } from '@ember-yadda/core';
import { render } from '@ember/test-helpers';
import DatePickers from '../../fixtures/date-pickers.gjs';
import Dropdowns from '../../fixtures/dropdowns.gjs';
import Widgets from '../../fixtures/widgets.gjs';

export default defineSteps({
  async 'Given a page of widgets'() {
    await render(Widgets);
  },

  async 'Given a page of dropdowns'() {
    await render(Dropdowns);
  },

  async 'Given a page of date pickers'() {
    await render(DatePickers);
  },
});
