import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

interface Tea {
  name: string;
  origin: string;
  price: number;
}

const showModal = modifier((dialog: HTMLDialogElement) => dialog.showModal());

export default class Teas extends Component {
  @tracked query = '';
  @tracked doomed?: Tea;
  @tracked teas: Tea[] = [
    { name: 'Assam', origin: 'India', price: 4 },
    { name: 'Sencha', origin: 'Japan', price: 6 },
    { name: 'Darjeeling', origin: 'India', price: 7 },
  ];

  get found(): Tea[] {
    const query = this.query.toLowerCase();
    return this.teas.filter(({ name, origin }) =>
      `${name} ${origin}`.toLowerCase().includes(query),
    );
  }

  search = ({ target }: Event): void => void (this.query = (target as HTMLInputElement).value);
  ask = (tea: Tea): void => void (this.doomed = tea);
  keep = (): void => void (this.doomed = undefined);

  remove = (): void => {
    this.teas = this.teas.filter((tea) => tea !== this.doomed);
    this.keep();
  };

  <template>
    <search>
      <label>Which tea would you like? <input type="search" {{on "input" this.search}} /></label>
    </search>
    <table>
      <caption>Our teas</caption>
      <thead><tr><th>Tea</th><th>Origin</th><th>Price</th><td></td></tr></thead>
      <tbody>
        {{#each this.found as |tea|}}
          <tr>
            <th>{{tea.name}}</th>
            <td>{{tea.origin}}</td>
            <td>€{{tea.price}}</td>
            <td><button type="button" {{on "click" (fn this.ask tea)}}>Remove</button></td>
          </tr>
        {{/each}}
      </tbody>
    </table>
    {{#unless this.found}}<p role="status">No tea found</p>{{/unless}}
    {{#if this.doomed}}
      <dialog aria-labelledby="question" {{showModal}} {{on "close" this.keep}}>
        <h2 id="question">Sure?</h2>
        <p>{{this.doomed.name}} will be gone.</p>
        <button type="button" {{on "click" this.keep}}>Keep it</button>
        <button type="button" {{on "click" this.remove}}>Remove</button>
      </dialog>
    {{/if}}
  </template>
}
