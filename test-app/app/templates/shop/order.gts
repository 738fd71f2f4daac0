import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import 'test-app/elements/amount-picker';

export default class Order extends Component {
  @tracked amount = 1;
  @tracked receipt?: string;
  @tracked hasFailed = false;

  pick = (event: Event): void => void (this.amount = (event as CustomEvent<number>).detail);

  /** With a plain `fetch`, which Ember does not wait for. */
  send = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const order = {
      ...Object.fromEntries(new FormData(event.target as HTMLFormElement)),
      amount: this.amount,
    };
    const response = await fetch('/api/orders', { method: 'POST', body: JSON.stringify(order) });
    this.hasFailed = !response.ok;
    this.receipt = response.ok
      ? ((await response.json()) as { receipt: string }).receipt
      : undefined;
  };

  <template>
    <h2 id="order">Your order</h2>
    <form aria-labelledby="order" {{on "submit" this.send}}>
      <label>Email * <input type="email" name="email" required /></label>
      <label>Tin: <select name="tin"><option>Small</option><option>Large</option></select></label>
      <amount-picker {{on "pick" this.pick}}>Tins</amount-picker>
      <fieldset>
        <legend>Delivery</legend>
        <label><input type="radio" name="plan" value="once" checked /> Once</label>
        <label><input type="radio" name="plan" value="monthly" /> Monthly</label>
      </fieldset>
      <label><input type="checkbox" name="gift" /> Wrap it as a gift</label>
      <button type="submit">Send the order</button>
    </form>
    {{#if this.receipt}}<p role="status">{{this.receipt}}</p>{{/if}}
    {{#if this.hasFailed}}<p role="alert">That did not work</p>{{/if}}
  </template>
}
