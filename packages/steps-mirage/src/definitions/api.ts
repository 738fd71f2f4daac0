import { defineSteps } from '@ember-yadda/core';
import { checkCalls } from '../api/check-calls.ts';
import { stubResponse } from '../api/stub-response.ts';
import { serverOf } from '../mirage/server.ts';
import { checkOptions, options } from '../terms.ts';

const setUps = defineSteps(
  {
    /**
     * Makes an endpoint fail with a status, until the scenario ends.
     * @example Given there is a 500 error for the API POST call to "/posts"
     */
    'Given there is an? $integer error for the API $word call to $path'(status, verb, path) {
      if (status < 400) throw new Error(`An error has a status from 400 to 599, not ${status}.`);
      const body = { errors: [{ status: String(status) }] };
      stubResponse(this, verb, path, status, JSON.stringify(body));
    },

    /**
     * Makes an endpoint answer with the block, until the scenario ends. The status is 200 by default.
     * @example
     * Given the API GET call to "/posts" responds with status 200 with:
     *   """
     *   [{ "id": "1", "title": "Canned" }]
     *   """
     */
    'Given the API $word call to $path responds(?: with status $integer)? with:\n$text'(
      verb,
      path,
      status,
      body,
    ) {
      stubResponse(this, verb, path, status ?? 200, body);
    },

    /**
     * Logs Mirage's requests and responses to the console, until the scenario ends.
     * @example Given server.logging
     */
    'Given server\\.logging'() {
      const server = serverOf(this);
      const { logging } = server;
      server.logging = true;
      this.teardown(() => (server.logging = logging));
    },
  },
  options,
);

const checks = defineSteps(
  {
    /**
     * Counts this scenario's calls to an endpoint, or those of them whose body includes the JSON.
     * @example Then the API should have received NO DELETE calls to "/posts/:id"
     * @example
     * Then the API should have received 1 PATCH call to "/posts/1" with JSON including:
     *   """
     *   { "title": "Final" }
     *   """
     */
    async 'Then the API should have received $count $word calls? to $path(?: with JSON including:\n$json)?'(
      count,
      verb,
      path,
      json,
    ) {
      await checkCalls(this, count, verb, path, json);
    },
  },
  checkOptions,
);

/** Steps that steer and check Mirage's answers to the app. */
export const apiSteps = { ...setUps, ...checks };
