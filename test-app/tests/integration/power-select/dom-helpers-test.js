import { findSingleByLabel } from '@ember-yadda/core/dom-helpers';
import * as helpers from '@ember-yadda/steps-power-select/dom-helpers';
import { click, render } from '@ember/test-helpers';
import { module, test } from 'qunit';
import DatePickers from '../../fixtures/date-pickers.gjs';
import Dropdowns from '../../fixtures/dropdowns.gjs';
import { setupRenderingTest } from '../../helpers';

const namesOf = (items) => items.map((item) => item.querySelector('[data-name]').dataset.name);
const valueOf = (label) => findSingleByLabel(`Value of ${label}`).textContent;

module('Power-select helpers', function (hooks) {
  setupRenderingTest(hooks);
  hooks.beforeEach(() => render(Dropdowns));

  test('a trigger is found by element, selector or label', function (assert) {
    const trigger = findSingleByLabel('Trigger of Single');
    assert.strictEqual(helpers.powerSelectFindTrigger(trigger), trigger);
    assert.strictEqual(helpers.powerSelectFindTrigger(trigger.parentElement), trigger);
    assert.strictEqual(helpers.powerSelectFindTrigger('[data-test-single]'), trigger);
    assert.strictEqual(helpers.powerSelectFindTriggerByLabel('Single'), trigger);
    assert.throws(
      () => helpers.powerSelectFindTrigger('output'),
      /one element for "output", but found 15/,
    );
  });

  test('a select is disabled or not', function (assert) {
    assert.true(helpers.powerSelectIsTriggerDisabled('[data-test-disabled]'));
    assert.false(helpers.powerSelectIsTriggerDisabled('[data-test-single]'));
    assert.true(helpers.powerSelectIsTriggerDisabledByLabel('Disabled'));
    assert.false(helpers.powerSelectIsTriggerDisabledByLabel('Single'));
  });

  test.each(
    'a select opens and closes',
    ['Single', 'Searchable', 'In-Place'],
    async function (assert, label) {
      const trigger = helpers.powerSelectFindTriggerByLabel(label);
      await helpers.powerSelectExpand(trigger);
      assert.true(helpers.powerSelectIsDropdownExpanded(trigger));
      assert.dom(helpers.powerSelectFindDropdown(trigger)).hasClass('ember-power-select-dropdown');
      assert.strictEqual(helpers.powerSelectFindOptions(trigger).length, 4);
      await helpers.powerSelectCollapse(trigger);
      assert.false(helpers.powerSelectIsDropdownExpanded(trigger));
      assert.strictEqual(helpers.powerSelectFindDropdown(trigger), null);
      assert.throws(() => helpers.powerSelectFindOptions(trigger), /The dropdown is closed/);

      await helpers.powerSelectExpandByLabel(label);
      assert.true(helpers.powerSelectIsDropdownExpandedByLabel(label));
      assert.dom(helpers.powerSelectFindDropdownByLabel(label)).includesText('Spain');
      await helpers.powerSelectCollapseByLabel(label);
      assert.false(helpers.powerSelectIsDropdownExpandedByLabel(label));
    },
  );

  test('a select with nowhere to render says so', async function (assert) {
    document.getElementById('ember-basic-dropdown-wormhole').id = '';
    await assert.rejects(
      helpers.powerSelectExpandByLabel('Single'),
      /Add <BasicDropdownWormhole \/>/,
    );
  });

  test('options are found by text, then by selector', async function (assert) {
    const options = await helpers.powerSelectFindOptionsByLabel('Single');
    assert.deepEqual(namesOf(options), ['Guinea-Bissau', 'Guinea', 'Equatorial Guinea', 'Spain']);
    const find = (...args) =>
      helpers.powerSelectFindOptionByValueOrSelector('[data-test-single]', ...args);
    assert.strictEqual(find('Guinea'), options[1]);
    assert.strictEqual(find('Guin', 2), options[2]);
    assert.strictEqual(find('[data-name="Spain"]'), options[3]);
    assert.strictEqual(find('.ember-power-select-option', 1), options[1]);
    assert.throws(() => find('Peru ('), /no item "Peru \("\. It has 4 items/);
    assert.strictEqual(
      helpers.powerSelectFindOptionByLabelAndValue('Single', 'Guin', 1),
      options[1],
    );
  });

  test('an option is selected by index', async function (assert) {
    await helpers.powerSelectSelectOptionByLabelAndIndex('Single', 3);
    assert.strictEqual(valueOf('Single'), 'Spain');
  });

  test('selected options are found, filtered and told apart', function (assert) {
    const selected = helpers.powerSelectFindSelectedOptions('[data-test-multiple]');
    assert.deepEqual(namesOf(selected), ['Spain', 'Atlantis']);
    assert.deepEqual(helpers.powerSelectFindSelectedOptionsByLabel('Multiple'), selected);
    assert.deepEqual(namesOf(helpers.powerSelectFilterSelectedOptionsByText(selected, 'Atl')), [
      'Atlantis',
    ]);
    assert.deepEqual(
      namesOf(helpers.powerSelectFilterSelectedOptionsByLabelAndText('Multiple', 'Spain')),
      ['Spain'],
    );
    assert.deepEqual(selected.map(helpers.powerSelectIsSelectedOptionDisabled), [false, true]);
    assert.false(helpers.powerSelectIsSelectedOptionDisabledByLabelAndIndex('Multiple', 0));
    assert.true(helpers.powerSelectIsSelectedOptionDisabledByLabelAndIndex('Multiple', 1));
    assert.false(helpers.powerSelectIsSelectedOptionDisabledByLabelAndText('Multiple', 'Spain'));
    assert.true(helpers.powerSelectIsSelectedOptionDisabledByLabelAndText('Multiple', 'Atlantis'));
    assert.throws(
      () => helpers.powerSelectIsSelectedOptionDisabled(this.element),
      /not a selected item/,
    );
  });

  test('selected options are removed', async function (assert) {
    const label = 'Searchable-Multiple';
    for (const index of [0, 1, 2, 3])
      await helpers.powerSelectSelectOptionByLabelAndIndex(label, index);
    await helpers.powerSelectRemoveSelectedOptionByLabelAndText(label, 'Guinea');
    assert.strictEqual(valueOf(label), 'Guinea-Bissau + Equatorial Guinea + Spain');
    await helpers.powerSelectRemoveSelectedOptionByLabelAndIndex(label, 1);
    assert.strictEqual(valueOf(label), 'Guinea-Bissau + Spain');
    await helpers.powerSelectRemoveSelectedOption(
      helpers.powerSelectFindSelectedOptionsByLabel(label)[0],
    );
    assert.strictEqual(valueOf(label), 'Spain');
  });
});

module('Date-picker helpers', function (hooks) {
  setupRenderingTest(hooks);

  test('the trigger and the open dropdown are found', async function (assert) {
    await render(DatePickers);
    const trigger = findSingleByLabel('Trigger of Power-Datepicker');
    assert.strictEqual(helpers.powerDatePickerFindTrigger('[data-test-power-datepicker]'), trigger);
    assert.strictEqual(helpers.powerDatePickerFindTriggerByLabel('Power-Datepicker'), trigger);
    assert.strictEqual(helpers.powerDatePickerFindDropdown(), null);
    await click(trigger);
    assert.dom(helpers.powerDatePickerFindDropdown()).hasClass('ember-power-datepicker-content');
  });
});
