import type { Hooks } from '@ember-yadda/core';
import { setupMirage } from 'ember-mirage/test-support';
import SimpleAuthSession from 'ember-simple-auth/services/session';
import { setupWindowMock } from 'ember-window-mock/test-support';
import { startMirage } from '../../mirage/server';
import { rewordChecks } from '../helpers/reworded-checks';

/** Skips a scenario where the page has the link to its browser, or has none. */
const needing = (isLinked: boolean) => (hooks: Hooks) =>
  hooks.beforeEach(function () {
    if ('emberYaddaLinkSend' in globalThis !== isLinked) this.skip(isLinked ? 'no link' : 'linked');
  });

export default {
  linked: needing(true),
  simulated: needing(false),

  // The blog has a session of its own.
  simpleAuth: (hooks: NestedHooks) =>
    hooks.beforeEach(function () {
      this.owner.register('service:session', class extends SimpleAuthSession {});
    }),

  windowMock: (hooks: NestedHooks) => setupWindowMock(hooks),

  'not @asWritten': rewordChecks,

  'not @withoutMirage'(hooks: NestedHooks) {
    setupMirage(hooks, { createServer: () => startMirage('test') });
  },
};
