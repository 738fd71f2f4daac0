import { defineSteps } from '@ember-yadda/core';
import { check, counted, currentPage, listOf, quote } from '@ember-yadda/core/step-kit';
import { callsOf, createCallback, describeCall, isCallWith, outcomeOf } from '../app/callbacks.ts';
import { callService, setOnService } from '../app/services.ts';
import { render, setVariable } from '../app/rendering.ts';
import { options, pageOptions } from '../terms.ts';

export const componentSetup = defineSteps(
  {
    /**
     * Sets a variable to a function that records its calls. Pass it to a component, as in
     * `@onSave={{this.onSave}}`.
     * @example Given a callback named onSave
     */
    async 'Given a callback named $callback(?#v2)'(name) {
      await setVariable(this, name, createCallback());
    },

    /**
     * Creates a callback that records its calls and has a result. With `returns` it returns the JSON
     * directly. With the other forms it returns a promise.
     * @example Given a callback named search that returns ["Sencha"]
     * @example Given a callback named onSave that fails with "No connection"
     * @example Given a callback named onSave that never resolves
     */
    async 'Given a callback named $callback that (?:(returns|resolves with)$value|fails with $string|never resolves)(?#v3)'(
      name,
      verb,
      value,
      message,
    ) {
      await setVariable(this, name, createCallback(outcomeOf(verb, value, message)));
    },

    /**
     * Expects an uncaught error whose message contains this text. That error no longer fails the scenario.
     * The scenario fails if no such error is thrown.
     * @example Given the app will throw "No connection"
     */
    'Given the app will throw $string(?#v3)'(text) {
      currentPage().expectError(text);
    },

    /**
     * Sets properties of a service, and can override getters. To replace a method, give a variable that holds
     * a callback.
     * @example Given the "session" service has {"name": "Ann", "signOut": ${signOut}}
     */
    async 'Given the $string service has$value(?#v2)'(name, properties) {
      setOnService(this, name, properties);
      await currentPage().waitForIdle();
    },
  },
  options,
);

export const componentActions = defineSteps(
  {
    /**
     * Renders a [template](components.md). In it, `this.user` is the scenario's variable `user`.
     * @example
     * When I render:
     *   """
     *   <UserCard @user={{this.user}} />
     *   """
     */
    async 'When I render:?\n$text(?#v2)'(template) {
      await render(this, template);
    },

    /**
     * Renders a template of one line.
     * @example When I render "<Banner>Hello</Banner>"
     */
    async 'When I render $string(?#v3)'(template) {
      await render(this, template);
    },

    /**
     * Calls a method of a service, with the JSON as its only argument. If it returns a promise, the step
     * waits for that.
     * @example When I call "add" on the "cart" service with {"tea": "Sencha"}
     */
    async 'When I call $string on the $string service(?: with$value)?(?#v3)'(method, name, json) {
      await callService(this, name, method, json === undefined ? [] : [json]);
    },
  },
  options,
);

export const componentChecks = defineSteps(
  {
    /**
     * Checks that a callback was called at least once, or exactly as often as given. With JSON, a call counts
     * only if its first argument, or its list of arguments, equals the JSON.
     * @example Then onSave should NOT have been called
     * @example Then onSave should have been called once with {"title": "Final"}
     */
    'Then $callback $shouldOrNot have been called(?: $times)?(?: with$value)?(?#v2)'(
      name,
      negated,
      times,
      json,
    ) {
      const all = callsOf(this, name);
      const { length } = all.filter((args) => json === undefined || isCallWith(args, json));
      const how = [
        ...(times === undefined ? [] : [counted(times, 'time')]),
        ...(json === undefined ? [] : [`with ${quote(json)}`]),
      ];
      check(times === undefined ? length > 0 : length === times, negated, {
        subject: name,
        claim: ['have been called', ...how].join(' '),
        found: `its calls are: ${listOf(all.map(describeCall))}`,
      });
    },
  },
  pageOptions,
);
