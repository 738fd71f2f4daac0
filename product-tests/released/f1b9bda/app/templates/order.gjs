import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import { registerDateLibrary } from 'ember-power-calendar';
import dateLibrary from 'ember-power-calendar-date-fns';
import PowerCalendar from 'ember-power-calendar/components/power-calendar';
import PowerSelect from 'ember-power-select/components/power-select';

registerDateLibrary(dateLibrary);

const COUNTRIES = ['Spain', 'Peru', 'Portugal'];
const JANUARY = new Date('2030-01-15T12:00');

export default class Order extends Component {
  @tracked last = 'nothing';
  @tracked country = 'Peru';
  @tracked countries = ['Spain', 'Peru'];

  note = ({ type, key, target }) =>
    (this.last = [type, key, target.files?.[0]?.name].filter(Boolean).join(' '));
  noteDay = ({ id }) => (this.last = id);
  keep = (name, value) => (this[name] = value);

  <template>
    <output data-test-event>{{this.last}}</output>
    <form data-test-order-form>
      <input data-test-name-field aria-label="Name" value="Ann" required />
      <textarea data-test-note-field aria-label="Note"></textarea>
      <input
        data-test-key-field
        aria-label="Key"
        {{on "keydown" this.note}}
        {{on "keyup" this.note}}
      />
      <select data-test-size-field aria-label="Size">
        <option value="s">Small</option>
        <option value="l">Large</option>
      </select>
      <input data-test-upload-field aria-label="Upload" type="file" {{on "change" this.note}} />
      <label><input data-test-gift type="checkbox" /> Gift</label>
      <div data-test-plan-field>
        <label><input type="radio" name="plan" checked /> Once</label>
        <label><input type="radio" name="plan" /> Monthly</label>
      </div>
      <button
        data-test-save-button
        type="button"
        {{on "click" this.note}}
        {{on "dblclick" this.note}}
        {{on "contextmenu" this.note}}
        {{on "mouseenter" this.note}}
        {{on "mouseleave" this.note}}
      >Save</button>
      <button data-test-pay-button type="button" disabled>Pay</button>
    </form>
    <div data-test-country>
      <PowerSelect
        @options={{COUNTRIES}}
        @selected={{this.country}}
        @onChange={{fn this.keep "country"}}
        @searchEnabled={{true}}
        @allowClear={{true}}
        as |name|
      >{{name}}</PowerSelect>
    </div>
    <div data-test-route>
      <PowerSelect
        @multiple={{true}}
        @options={{COUNTRIES}}
        @selected={{this.countries}}
        @onChange={{fn this.keep "countries"}}
        as |name|
      >{{name}}</PowerSelect>
    </div>
    <div data-test-day><PowerCalendar @center={{JANUARY}} @onSelect={{this.noteDay}} /></div>
    <BasicDropdownWormhole />
  </template>
}
