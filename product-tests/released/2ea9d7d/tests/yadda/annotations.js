import { setupMSW } from '@ember-yadda/steps-msw';
import { setupMirage } from 'ember-mirage/test-support';
import { startMirage } from '../../mocks/mirage';
import { db, worker } from '../../mocks/msw';

export default {
  mirage: (hooks) => setupMirage(hooks, { createServer: startMirage }),
  msw: (hooks) => setupMSW(hooks, { worker, db }),

  // What is to pass has the option's long wait, for a busy machine. What is to fail would never hold.
  '@fail or @bug or @impatient'(hooks) {
    hooks.beforeEach(function () {
      this.waitTimeout = 20;
    });
  },

  strict(hooks) {
    hooks.beforeEach(function () {
      this.strict = true;
    });
  },

  // A name that a later release might want for itself.
  screen(hooks, value) {
    hooks.beforeEach(function () {
      this.variables.set('screen', value);
    });
    hooks.afterStep(function ({ keyword, text }, { status }) {
      this.variables.set('lastStep', `${keyword.trim()} ${text}: ${status}`);
    });
  },
};
