import { defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { currentPage, quote } from '@ember-yadda/core/step-kit';
import { restart } from '../app/restarting.ts';
import { isReadAtStart } from '../app/start-up-config.ts';
import { parsePath, setAt } from '../data/path.ts';
import { isAboutToVisit } from '../page/history.ts';
import { options } from '../terms.ts';

async function startAgainWith(scenario: ScenarioContext, path: string): Promise<void> {
  if (isAboutToVisit()) {
    scenario.log('the app was restarted, because an initializer reads this property');
    return restart(scenario);
  }
  const [{ owner }, page] = [scenario, currentPage()];
  const message = `An initializer had read ${quote(path)} before a step set it. Set it before the first visit of an acceptance test, or reload the page after it.`;
  scenario.teardown(() => scenario.owner === owner && page.doubt(message));
}

export const configSetup = defineSteps(
  {
    /**
     * Sets a property of `config/environment`, given as a dotted path, until the scenario ends. If an
     * initializer reads it and no page has been visited yet, the app is
     * [restarted](components.md#configuration).
     * @example Given configuration property "APP.pageSize" is set to 10
     */
    async 'Given configuration property $word is set to$value'(path, value) {
      const config = this.owner.resolveRegistration('config:environment');
      if (typeof config !== 'object' || config === null) {
        throw new Error(
          'The configuration cannot be changed, because the app does not resolve "config:environment" to an object.',
        );
      }
      this.teardown(setAt(config, path, value));
      if (isReadAtStart(parsePath(path))) await startAgainWith(this, path);
    },
  },
  options,
);
