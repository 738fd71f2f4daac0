import { defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { endpointOf, VERBS, type Answer, type ApiOf } from '../api/api-mock.ts';
import { checkCalls, including, withExactly, withHeader, type Filter } from '../api/check-calls.ts';
import { hold, release } from '../api/holds.ts';
import { responseOf } from '../api/response.ts';
import type { Options } from '../terms.ts';

type Calls = [atLeast: string | undefined, count: number, verb: string | undefined, path: string];

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- it lists the keys
export function apiStepsOf(apiOf: ApiOf, options: Options) {
  const answer = (scenario: ScenarioContext, verb: string, path: string, given: Answer): void => {
    const api = apiOf(scenario);
    api.answer(endpointOf(api, verb, path), given);
  };

  const countCalls = (
    scenario: ScenarioContext,
    [atLeast, count, verb, path]: Calls,
    only?: Filter,
  ): Promise<void> => {
    const api = apiOf(scenario);
    const endpoints = (verb ? [verb] : VERBS).map((one) => endpointOf(api, one, path));
    return checkCalls(scenario, api, { endpoints, count, only, orMore: atLeast !== undefined });
  };

  const setUps = defineSteps(
    {
      /**
       * Makes an endpoint fail with a status, until the scenario ends.
       * @example Given there is a 500 error for the API POST call to "/posts"
       */
      'Given there is an? $integer error for the API $word call to $path'(status, verb, path) {
        if (status < 400)
          throw new Error(`The status of an error must be from 400 to 599, not ${status}.`);
        const body = { errors: [{ status: String(status) }] };
        answer(this, verb, path, responseOf(status, JSON.stringify(body)));
      },

      /**
       * Makes an endpoint respond with the text below the step, until the scenario ends. The status is 200 by
       * default.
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
        answer(this, verb, path, responseOf(status ?? 200, body));
      },

      /**
       * Makes calls to an endpoint fail as they do without a connection, until the scenario ends.
       * @example Given the API GET call to "/posts" fails with a network error
       */
      'Given the API $word call to $path fails with a network error(?#v2)'(verb, path) {
        answer(this, verb, path, 'network error');
      },

      /**
       * Keeps calls to an endpoint waiting until a step releases them, or the scenario ends. Later steps run
       * meanwhile, so they can check a loading state.
       * @example Given the API GET call to "/posts" is held
       */
      'Given the API $word call to $path is held(?#v2)'(verb, path) {
        const api = apiOf(this);
        hold(this, api, endpointOf(api, verb, path));
      },

      /**
       * Logs the requests and responses to the console, until the scenario ends.
       * @example Given server.logging
       */
      'Given server\\.logging'() {
        apiOf(this).log();
      },
    },
    options,
  );

  const waiting = defineSteps(
    {
      /**
       * Counts this scenario's calls to an endpoint. With JSON, only calls whose body includes it are
       * counted.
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
        await countCalls(
          this,
          [undefined, count, verb, path],
          json === undefined ? undefined : including(json),
        );
      },

      /**
       * Counts the calls to an endpoint. `at least` makes the count a minimum. If you leave out the HTTP
       * method, calls with any method count.
       * @example Then the API should have received at least 1 GET call to "/posts"
       * @example Then the API should have received NO calls to "/posts/:id"
       */
      async 'Then the API should have received (at least )?$count (?:$word )?calls? to $path(?#v3)'(
        atLeast,
        count,
        verb,
        path,
      ) {
        await countCalls(this, [atLeast, count, verb, path]);
      },

      /**
       * Counts the calls whose body equals this JSON.
       * @example Then the API should have received 1 POST call to "/posts" with exactly {"title": "Final"}
       */
      async 'Then the API should have received (at least )?$count (?:$word )?calls? to $endpoint with exactly$value(?#v3)'(
        atLeast,
        count,
        verb,
        path,
        json,
      ) {
        await countCalls(this, [atLeast, count, verb, path], withExactly(json));
      },

      /**
       * Counts the calls that have a header with this value.
       * @example Then the API should have received 1 GET call to "/posts" with the header "Accept-Language" set to "de"
       */
      async 'Then the API should have received (at least )?$count (?:$word )?calls? to $endpoint with the header $string set to $string(?#v3)'(
        atLeast,
        count,
        verb,
        path,
        name,
        value,
      ) {
        await countCalls(this, [atLeast, count, verb, path], withHeader(name, value));
      },

      /**
       * Lets the held calls continue, stops holding new ones, and waits for the app. Fails if no call is
       * waiting.
       * @example When the API GET call to "/posts" is released
       */
      async 'When the API $word call to $path is released(?#v2)'(verb, path) {
        const api = apiOf(this);
        await release(this, api, endpointOf(api, verb, path));
      },
    },
    { ...options, retry: true },
  );

  return { ...setUps, ...waiting };
}
