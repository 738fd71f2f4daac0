import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';

export default class ClerkDesk extends Component {
  @service clerk;

  ring = () => this.clerk.serve({ drink: 'Tea' }, 2);

  <template>
    <p>Served by {{this.clerk.name}}</p>
    <button type="button" {{on "click" this.ring}}>Ring</button>
  </template>
}
