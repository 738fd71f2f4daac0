import { defineSteps, type ScenarioContext, type StepHash } from '@ember-yadda/core';
import { check, currentPage, quote } from '@ember-yadda/core/step-kit';
import { authenticateSession, invalidateSession } from 'ember-simple-auth/test-support';
import { options, pageOptions } from '../terms.ts';

function isAuthenticated({ owner }: ScenarioContext): boolean {
  const session = owner.lookup('service:session') as Record<string, unknown> | undefined;
  if (typeof session?.['authenticate'] === 'function') return Boolean(session['isAuthenticated']);
  throw new Error(
    "The app has no session service that extends ember-simple-auth's. These steps need one. For another kind of session, write a step of your own.",
  );
}

const setUps = defineSteps(
  {
    /**
     * Signs in with ember-simple-auth. The JSON becomes the session's `data.authenticated`.
     * @example Given I am authenticated
     * @example Given I am authenticated with {"token": "abc"}
     */
    async 'Given I am authenticated(?: with$value)?(?#v2)'(data = {}) {
      if (typeof data !== 'object' || data === null || Array.isArray(data))
        throw new Error(`The session's data must be a JSON object, not ${quote(data)}.`);
      isAuthenticated(this);
      await currentPage().act(() => authenticateSession(data as Record<string, string>));
    },

    /**
     * Signs out, if the session is authenticated.
     * @example Given I am NOT authenticated
     */
    async 'Given I am (?:NOT|not) authenticated(?#v2)'() {
      if (isAuthenticated(this)) await currentPage().act(invalidateSession);
    },
  },
  options,
);

const checks = defineSteps(
  {
    /**
     * Checks `isAuthenticated` on ember-simple-auth's session service.
     * @example Then I should NOT be authenticated
     */
    'Then I $shouldOrNot be authenticated(?#v2)'(negated) {
      check(isAuthenticated(this), negated, { subject: 'the session', claim: 'be authenticated' });
    },
  },
  pageOptions,
);

const steps: StepHash = { ...setUps, ...checks };

export default steps;
