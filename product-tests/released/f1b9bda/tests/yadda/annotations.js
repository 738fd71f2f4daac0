import { setupMirage } from 'ember-mirage/test-support';
import { createServer, Factory, Model, trait } from 'miragejs';

const startMirage = () =>
  createServer({
    environment: 'test',
    models: { product: Model },
    factories: { product: Factory.extend({ name: 'Tea', cheap: trait({ price: 1 }) }) },
    routes() {
      this.namespace = 'api';
      this.get('/products');
      this.post('/products', (schema, { requestBody }) =>
        schema.create('product', JSON.parse(requestBody)),
      );
    },
  });

export default {
  '*'(hooks) {
    setupMirage(hooks, { createServer: startMirage });
  },
  // A name that a later release might want for itself.
  realistic(hooks, value) {
    hooks.beforeEach(function () {
      this.variables.set('realism', value);
    });
  },
};
