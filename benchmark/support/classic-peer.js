// One classic app twice: with ember-cli-yadda and its opinionated steps, and with us.
import { join } from 'node:path';
import { smokeFolder } from '../../product-tests/smoke/support/folders.mjs';
import { createApp } from '../../product-tests/smoke/support/new-app.mjs';
import { appAt, smokeApp } from '../../product-tests/smoke/support/smoke-app.mjs';
import { featurePath, featureText, FORM_MARKUP, range, SCENARIOS_PER_FEATURE } from './suites.js';

const recipe = {
  build: 'classic',
  packageManager: 'npm',
  source: new URL('../../product-tests/smoke/fixtures/oldest', import.meta.url),
};

const PAGE = {
  'app/router.js': `
    import EmberRouter from '@ember/routing/router';
    export default class Router extends EmberRouter { location = 'none'; }
    Router.map(function () { this.route('item', { path: '/items/:id' }); });`,
  'app/routes/item.js': `
    import Route from '@ember/routing/route';
    export default class extends Route { model({ id }) { return id; } }`,
  'app/controllers/item.js': `
    import Controller from '@ember/controller';
    import { tracked } from '@glimmer/tracking';
    export default class extends Controller {
      @tracked saved;
      save = (event) => {
        event.preventDefault();
        this.saved = event.target.elements.note.value;
      };
    }`,
  'app/templates/item.hbs': FORM_MARKUP,
};

/** The `realistic` scenarios, in the words that both have. */
const stepsOf = (id) =>
  [
    `When I visit URL "/items/${id}"`,
    `And I fill "Note ${id}" into the Note`,
    'And I click the Save',
    `Then I should be at URL "/items/${id}"`,
    `And the Heading should say "Item ${id}"`,
    `And the Status should say "Saved: Note ${id}"`,
    'And I should see 2 Entries',
    `And the Link should have HTML attr "href" with value "/more/${id}"`,
    `And the Note should have value "Note ${id}"`,
    'And there should be NO Error',
  ].map((step) => [step]);

const ANNOTATIONS = `
import { setupApplicationTest } from 'ember-qunit';
export const runFeature = () => {};
export const runScenario = () => {};
export const setupFeature = () => setupApplicationTest;`;

const STEPS = `
import chai from 'chai';
import chaiDom from 'chai-dom';
import yadda from 'yadda';
import { composeSteps, opinionatedSteps, setupDictionary } from 'ember-cli-yadda-opinionated/test-support';
chai.use(chaiDom);
const dictionary = setupDictionary(new yadda.Dictionary());
export default composeSteps(() => yadda.localisation.English.library(dictionary), opinionatedSteps);`;

async function built(app, scenarios, files = {}) {
  app.remove('app/utils');
  for (const [path, text] of Object.entries({ ...PAGE, ...files })) app.write(path, text);
  for (const feature of range(scenarios / SCENARIOS_PER_FEATURE))
    app.write(featurePath(feature), `@setupApplicationTest\n${featureText(feature, { stepsOf })}`);
  await app.must('ember', ['build', '--environment', 'test']);
  return app;
}

export async function classicPair(scenarios) {
  const ours = await smokeApp('bench-classic', recipe);
  ours.remove('tests/acceptance');
  const theirs = appAt(join(smokeFolder, 'bench-ember-cli-yadda'), recipe);
  const dependencies = {
    chai: '^4.3.6',
    'chai-dom': '^1.12.0',
    'ember-cli-yadda': '0.7.0',
    'ember-cli-yadda-opinionated': '1.0.0-beta.14',
  };
  await createApp(theirs, { ...recipe, dependencies });
  const steps = range(scenarios / SCENARIOS_PER_FEATURE).map((feature) => [
    `tests/acceptance/steps/items-${feature}-steps.js`,
    "export { default } from './steps';",
  ]);
  return {
    ours: await built(ours, scenarios),
    theirs: await built(theirs, scenarios, {
      ...Object.fromEntries(steps),
      'tests/acceptance/steps/steps.js': STEPS,
      'tests/helpers/yadda-annotations.js': ANNOTATIONS,
    }),
  };
}
