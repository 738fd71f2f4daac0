import { createServer, Factory, Model, trait } from 'miragejs';

export const startMirage = () =>
  createServer({
    environment: 'test',
    models: { product: Model },
    factories: { product: Factory.extend({ name: 'Tea', cheap: trait({ price: 1 }) }) },
    routes() {
      this.namespace = 'api';
      // Late enough that a step which did not wait would miss the answer.
      this.get('/products', (schema) => schema.all('product'), { timing: 30 });
      this.post('/products', (schema, { requestBody }) =>
        schema.create('product', JSON.parse(requestBody)),
      );
      this.get('/never', () => new Promise(() => {}));
    },
  });
