import { fn } from '@ember/helper';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import BasicDropdown from 'ember-basic-dropdown/components/basic-dropdown';
import type { Dropdown } from 'ember-basic-dropdown/types';
import { registerDateLibrary } from 'ember-power-calendar';
import dateLibrary from 'ember-power-calendar-date-fns';
import PowerCalendar from 'ember-power-calendar/components/power-calendar';
import 'ember-basic-dropdown/styles';
import 'ember-power-calendar/styles';

registerDateLibrary(dateLibrary);

interface Signature {
  Element: Element;
  Args: { day: string | null; onChange: (day: string) => void };
  Blocks: { default: [] };
}

/** A calendar in a dropdown. Days come and go as `2030-01-31`. */
export default class DatePicker extends Component<Signature> {
  @tracked center?: Date;

  get selected(): Date | undefined {
    // With no time of day, it would be read as UTC.
    return this.args.day ? new Date(`${this.args.day}T12:00`) : undefined;
  }

  moveTo = ({ date }: { date?: Date }): void => {
    this.center = date;
  };

  select = (dropdown: Dropdown, { id }: { id: string }): void => {
    this.args.onChange(id);
    dropdown.actions.close();
  };

  <template>
    <BasicDropdown as |dropdown|>
      <dropdown.Trigger class="date-picker" ...attributes>{{yield}}</dropdown.Trigger>
      <dropdown.Content>
        <PowerCalendar
          @center={{if this.center this.center this.selected}}
          @selected={{this.selected}}
          @onCenterChange={{this.moveTo}}
          @onSelect={{fn this.select dropdown}}
        />
      </dropdown.Content>
    </BasicDropdown>
  </template>
}
