import { defineSteps } from '@ember-yadda/core';
import { setAt } from '../data/path.ts';
import { options } from '../terms.ts';

export const configSetup = defineSteps(
  {
    /**
     * Sets a dotted path in `config/environment`, until the scenario ends.
     * @example Given configuration property "APP.pageSize" is set to 10
     */
    'Given configuration property $word is set to$value'(path, value) {
      const config = this.owner.resolveRegistration('config:environment');
      if (typeof config !== 'object' || config === null) {
        throw new Error('The app does not resolve "config:environment".');
      }
      this.teardown(setAt(config, path, value));
    },
  },
  options,
);
