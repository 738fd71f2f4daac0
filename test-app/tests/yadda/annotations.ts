import { setupMirage } from 'ember-mirage/test-support';
import { startMirage } from '../../mirage/server';

export default {
  'not @withoutMirage'(hooks: NestedHooks) {
    setupMirage(hooks, { createServer: () => startMirage('test') });
  },
};
