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

export const FORM_MARKUP = `
  <article data-test-card>
    <h2 data-test-heading>Item {{@model}}</h2>
    <ul><li data-test-entry>First of {{@model}}</li><li data-test-entry>Second of {{@model}}</li></ul>
    <a data-test-link href="/more/{{@model}}">More</a>
    <form {{on "submit" this.save}}>
      <label>Note <input data-test-note name="note" /></label>
      <button data-test-save type="submit">Save</button>
    </form>
    {{#if this.saved}}<p data-test-status>Saved: {{this.saved}}</p>{{/if}}
  </article>`;

const FORM = {
  'app/templates/item.gjs': `
    import { on } from '@ember/modifier';
    import Component from '@glimmer/component';
    import { tracked } from '@glimmer/tracking';
    export default class extends Component {
      @tracked saved;
      save = (event) => {
        event.preventDefault();
        this.saved = event.target.elements.note.value;
      };
      <template>${FORM_MARKUP}</template>
    }`,
};

// prettier-ignore
const formStepsOf = (id) => [
  [`When I visit "/items/${id}"`, `await visit('/items/${id}');`],
  [`And I fill in "Note" with "Note ${id}"`, `await fillIn('[data-test-note]', 'Note ${id}');`],
  [`And I click "Save"`, `await click('[data-test-save]');`],
  [`Then I should be on "/items/${id}"`, `assert.strictEqual(currentURL(), '/items/${id}');`],
  [`And I should see the "Item ${id}" heading`, `assert.dom('[data-test-heading]').hasText('Item ${id}');`],
  [`And I should see "Saved: Note ${id}"`, `assert.dom('[data-test-status]').hasText('Saved: Note ${id}');`],
  [`And I should see 2 list items`, `assert.dom('[data-test-entry]').isVisible({ count: 2 });`],
  [`And the "More" link should link to "/more/${id}"`, `assert.dom('[data-test-link]').hasAttribute('href', '/more/${id}');`],
  [`And the "Note" field should have value "Note ${id}"`, `assert.dom('[data-test-note]').hasValue('Note ${id}');`],
  [`And I should NOT see "Error"`, `assert.dom('[data-test-card]').doesNotIncludeText('Error');`],
];

/** A visit and nine checks, by attributes. */
export const READING = { name: 'reading', page: PAGE, stepsOf };
/** A visit, a fill, a click and seven checks, in a person's words. */
export const REALISTIC = {
  name: 'realistic',
  page: { ...PAGE, ...FORM },
  stepsOf: formStepsOf,
  options: { realistic: true },
};

const SEARCH = {
  'app/templates/item.gjs': `
    import { on } from '@ember/modifier';
    import { debounce } from '@ember/runloop';
    import Component from '@glimmer/component';
    import { tracked } from '@glimmer/tracking';
    export default class extends Component {
      @tracked found;
      @tracked isDone;
      find(text) { this.found = text; }
      search = ({ target }) => debounce(this, this.find, target.value, 300);
      finish = () => (this.isDone = true);
      <template>
        <label>Search <input data-test-search {{on "input" this.search}} /></label>
        <p data-test-result style={{if this.found "transition: opacity 200ms" "opacity: 0.1"}} {{on "transitionend" this.finish}}>Found: {{this.found}}</p>
        {{#if this.isDone}}<p data-test-done>Done</p>{{/if}}
      </template>
    }`,
};

// prettier-ignore
const searchStepsOf = (id) => [
  [`When I visit "/items/${id}"`, `await visit('/items/${id}');`],
  [`And I fill in "Search" with "Tea ${id}"`, `await fillIn('[data-test-search]', 'Tea ${id}');`],
  [`Then I should see "Done"`, `await waitFor('[data-test-done]');`],
  [`And I should see "Found: Tea ${id}"`, `assert.dom('[data-test-result]').hasText('Found: Tea ${id}');`],
];

/** A fill, with a debounce of 300 ms and then a transition of 200 ms. */
export const TIMED = {
  name: 'timed',
  page: { ...PAGE, ...SEARCH },
  stepsOf: searchStepsOf,
  options: { realistic: true, fastForward: true },
};

// prettier-ignore
const rewordedStepsOf = (id) => [
  `Given the user goes to "/items/${id}"`,
  `When she enters 'Note ${id}' in the field “Note”`,
  `And presses "Save ${id}".`,
  `Then I am redirected to "/items/${id}"`,
  `And I see the heading "Item ${id}"`,
  `And "Saved: Note ${id}" is displayed`,
  `And I can see two list items within ".card-${id}"`,
  `And the link with text "More" points to "/more/${id}"`,
  `And the "Note" field has the value "Note ${id}"`,
  `But I don't see "Error ${id}"`,
].map((step) => [step]);

/** Ten steps, of which none fits a definition as it is written, and no two scenarios share one. */
export const REWORDED = { name: 'reworded', stepsOf: rewordedStepsOf };

export const range = (count) => Array.from({ length: count }, (_, at) => at);
const idsOf = (feature) =>
  range(SCENARIOS_PER_FEATURE).map((at) => feature * SCENARIOS_PER_FEATURE + at);
const linesOf = (id, side, kind) =>
  kind
    .stepsOf(id)
    .map((step) => `    ${step[side]}\n`)
    .join('');

export const featurePath = (feature) => `tests/acceptance/items-${feature}.feature`;

export function featureText(feature, kind = READING) {
  return `Feature: Items ${feature}\n${idsOf(feature)
    .map((id) => `  Scenario: Item ${id}\n${linesOf(id, 0, kind)}`)
    .join('')}`;
}

function testText(feature, kind) {
  return `
import { click, currentURL, fillIn, visit, waitFor } from '@ember/test-helpers';
import { module, test } from 'qunit';
import { setupApplicationTest } from '../helpers';

module('Items ${feature}', function (hooks) {
  setupApplicationTest(hooks);
${idsOf(feature)
  .map((id) => `  test('Item ${id}', async function (assert) {\n${linesOf(id, 1, kind)}  });\n`)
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

export function featureSuite(features, kind = READING) {
  const files = range(features).map((feature) => [
    featurePath(feature),
    featureText(feature, kind),
  ]);
  return scratchApp(`bench-${kind.name}-${features}`, {
    options: kind.options,
    timed: true,
    files: { ...kind.page, 'tests/yadda/steps.js': ALL_STEPS, ...Object.fromEntries(files) },
  });
}

export function handWrittenSuite(features, kind = READING) {
  const files = range(features).map((feature) => [
    `tests/acceptance/items-${feature}-test.js`,
    testText(feature, kind),
  ]);
  const app = scratchApp(`bench-${kind.name}-by-hand-${features}`, {
    timed: true,
    files: { ...kind.page, ...Object.fromEntries(files) },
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
