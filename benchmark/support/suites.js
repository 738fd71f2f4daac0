// The same tests twice: as features, and by hand with qunit-dom.
import { scratchApp } from '../../product-tests/support/scratch-app.mjs';

export const SCENARIOS_PER_FEATURE = 10;

export const PAGE = {
  'app/router.ts': `
    import EmberRouter from '@embroider/router';
    export default class Router extends EmberRouter { location = 'none'; }
    Router.map(function () { this.route('item', { path: '/items/:id' }); });`,
  'app/templates/application.gts': '<template>{{outlet}}</template>',
  'app/routes/item.js': `
    import Route from '@ember/routing/route';
    export default class extends Route { model({ id }) { return id; } }`,
  'app/templates/item.gjs': `
    <template>
      <article data-test-card class="card-{{@model}}">
        <h2 data-test-heading>Item {{@model}}</h2>
        <p data-test-summary>All about item {{@model}}, in short</p>
        <ul>
          <li data-test-entry>First of {{@model}}</li>
          <li data-test-entry>Second of {{@model}}</li>
        </ul>
        <a data-test-link href="/more/{{@model}}">More</a>
        <input data-test-note-field value="Note {{@model}}" />
      </article>
    </template>`,
};

// prettier-ignore
const stepsOf = (id) => [
  [`When I visit URL "/items/${id}"`, `await visit('/items/${id}');`],
  [`Then I should be at URL "/items/${id}"`, `assert.strictEqual(currentURL(), '/items/${id}');`],
  [`And the Heading of the Card should say "Item ${id}"`, `assert.dom('[data-test-card] [data-test-heading]').hasText('Item ${id}');`],
  [`And the Summary should contain text "item ${id},"`, `assert.dom('[data-test-summary]').includesText('item ${id},');`],
  [`And there should be 2 Entries`, `assert.dom('[data-test-entry]').exists({ count: 2 });`],
  [`And the 2nd Entry should say "Second of ${id}"`, `assert.dom('[data-test-entry]:nth-child(2)').hasText('Second of ${id}');`],
  [`And the Link should have HTML attr "href" with value "/more/${id}"`, `assert.dom('[data-test-link]').hasAttribute('href', '/more/${id}');`],
  [`And the Note-Field should have value "Note ${id}"`, `assert.dom('[data-test-note-field]').hasValue('Note ${id}');`],
  [`And the Card should have HTML class "card-${id}"`, `assert.dom('[data-test-card]').hasClass('card-${id}');`],
  [`And the Heading should be visible`, `assert.dom('[data-test-heading]').isVisible();`],
];

export const range = (count) => Array.from({ length: count }, (_, at) => at);
const idsOf = (feature) =>
  range(SCENARIOS_PER_FEATURE).map((at) => feature * SCENARIOS_PER_FEATURE + at);
const linesOf = (id, side) =>
  stepsOf(id)
    .map((step) => `    ${step[side]}\n`)
    .join('');

export const featurePath = (feature) => `tests/acceptance/items-${feature}.feature`;

export function featureText(feature) {
  return `Feature: Items ${feature}\n${idsOf(feature)
    .map((id) => `  Scenario: Item ${id}\n${linesOf(id, 0)}`)
    .join('')}`;
}

function testText(feature) {
  return `
import { currentURL, visit } from '@ember/test-helpers';
import { module, test } from 'qunit';
import { setupApplicationTest } from '../helpers';

module('Items ${feature}', function (hooks) {
  setupApplicationTest(hooks);
${idsOf(feature)
  .map((id) => `  test('Item ${id}', async function (assert) {\n${linesOf(id, 1)}  });\n`)
  .join('')}});
`;
}

export const ALL_STEPS = `
import steps from '@ember-yadda/steps';
import mirageSteps from '@ember-yadda/steps-mirage';
import powerSelectSteps from '@ember-yadda/steps-power-select';
import calendarSteps from '@ember-yadda/steps-power-select/power-calendar';
export default { ...steps, ...mirageSteps, ...powerSelectSteps, ...calendarSteps };
`;

export function featureSuite(features) {
  const files = range(features).map((feature) => [featurePath(feature), featureText(feature)]);
  return scratchApp(`bench-features-${features}`, {
    files: { ...PAGE, 'tests/yadda/steps.js': ALL_STEPS, ...Object.fromEntries(files) },
  });
}

export function handWrittenSuite(features) {
  const files = range(features).map((feature) => [
    `tests/acceptance/items-${feature}-test.js`,
    testText(feature),
  ]);
  const app = scratchApp(`bench-by-hand-${features}`, {
    files: { ...PAGE, ...Object.fromEntries(files) },
  });
  app.write(
    'vite.config.mjs',
    app.read('vite.config.mjs').replace(/import emberYadda.*|emberYadda\(\),/g, ''),
  );
  const manifest = JSON.parse(app.read('package.json'));
  for (const name of Object.keys(manifest.devDependencies)) {
    if (name.startsWith('@ember-yadda/')) delete manifest.devDependencies[name];
  }
  app.write('package.json', JSON.stringify(manifest));
  return app;
}
