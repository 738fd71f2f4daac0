import { on } from '@ember/modifier';
import { waitForPromise } from '@ember/test-waiters';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

// Ember's helpers wait for this request.
export default class WaitingButton extends Component {
  @tracked text = 'Load';

  load = async () => {
    this.text = 'Loading';
    await waitForPromise(fetch('/api/products'));
    this.text = 'Loaded';
  };

  <template>
    <button type="button" {{on "click" this.load}}>{{this.text}}</button>
  </template>
}
