import { setupMirage } from 'ember-mirage/test-support';
import type { Server } from 'miragejs';
import { startMirage } from '../../mirage/server';

export default {
  'not (@withoutMirage or @sharedMirage)'(hooks: NestedHooks) {
    setupMirage(hooks, { createServer: () => startMirage('test') });
  },

  /** One server for the whole feature, started by plain miragejs and known only as a global. */
  sharedMirage(hooks: NestedHooks) {
    let server: Server;
    hooks.before(() => void (server = startMirage('test')));
    hooks.after(() => server.shutdown());
  },
};
