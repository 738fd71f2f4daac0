import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

// No test waiter knows of these requests.
export default class Stock extends Component {
  @tracked state = 'Idle';
  @tracked products = [];

  load = async () => {
    this.state = 'Loading';
    try {
      const response = await fetch('/api/products');
      if (response.ok) this.products = (await response.json()).products;
      this.state = `Status ${response.status}`;
    } catch {
      this.state = 'Offline';
    }
  };

  add = async () => {
    await fetch('/api/products', { method: 'POST', body: '{"name": "Pot"}' });
    await this.load();
  };

  count = () => {
    const request = new XMLHttpRequest();
    request.onload = () => (this.state = `${JSON.parse(request.response).products.length} in all`);
    request.open('GET', '/api/products');
    request.send();
  };

  follow = () => void fetch('/api/never');

  <template>
    <button type="button" {{on "click" this.load}}>Load</button>
    <button type="button" {{on "click" this.add}}>Add</button>
    <button type="button" {{on "click" this.count}}>Count</button>
    <button type="button" {{on "click" this.follow}}>Follow</button>
    <p data-test-state>{{this.state}}</p>
    {{#each this.products as |product|}}<p data-test-product>{{product.name}}</p>{{/each}}
  </template>
}
