import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

// No step can see a plain timer, so only trying again gets past it.
export default class AfterAWhile extends Component {
  @tracked isOver = false;
  timer = setTimeout(() => (this.isOver = true), 120);

  willDestroy() {
    super.willDestroy();
    clearTimeout(this.timer);
  }

  <template>{{yield this.isOver}}</template>
}
