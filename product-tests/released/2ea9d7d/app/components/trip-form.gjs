import { fn } from '@ember/helper';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import { registerDateLibrary } from 'ember-power-calendar';
import dateLibrary from 'ember-power-calendar-date-fns';
import PowerCalendar from 'ember-power-calendar/components/power-calendar';
import PowerSelect from 'ember-power-select/components/power-select';

registerDateLibrary(dateLibrary);

const COUNTRIES = ['Spain', 'Peru', 'Portugal'];

export default class TripForm extends Component {
  @tracked country = 'Peru';
  @tracked countries = ['Spain', 'Peru'];
  @tracked month = new Date('2030-01-15T12:00');
  @tracked day;

  keep = (name, value) => (this[name] = value);
  turn = ({ date }) => (this.month = date);

  <template>
    <output data-test-trip>{{this.country}} {{this.day.id}}</output>
    <div data-test-country>
      <PowerSelect
        @ariaLabel="Country"
        @options={{COUNTRIES}}
        @selected={{this.country}}
        @onChange={{fn this.keep "country"}}
        @searchEnabled={{true}}
        @allowClear={{true}}
        @renderInPlace={{true}}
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
    <div data-test-day>
      <PowerCalendar
        @center={{this.month}}
        @onCenterChange={{this.turn}}
        @onSelect={{fn this.keep "day"}}
      />
    </div>
    <BasicDropdownWormhole />
  </template>
}
