import { createServer, Serializer, type Server } from 'miragejs';
import { factories } from './factories';
import { models } from './models';
import { seeds } from './seeds';

function plainJson(...include: string[]) {
  return Serializer.extend!({ root: false, embed: true, include });
}

/** Starts the blog's API. Under `test` it is empty, quiet and answers at once. */
export function startMirage(environment: 'development' | 'test'): Server {
  return createServer({
    environment,
    models,
    factories,
    seeds,
    fixtures: { bots: [{ id: 'linter', name: 'Linter' }] },
    serializers: {
      application: plainJson(),
      post: plainJson('author', 'comments'),
      comment: plainJson('author'),
    },
    routes() {
      this.namespace = 'api';
      this.get('/posts');
      this.get('/posts/:id');
      this.post('/posts', (schema, { requestBody }) =>
        schema.create('post', JSON.parse(requestBody)),
      );
      this.patch('/posts/:id', (schema, { params, requestBody }) => {
        const post = schema.find('post', params['id']!)!;
        post.update(JSON.parse(requestBody));
        return post;
      });
      this.delete('/posts/:id');
      this.post(
        '/orders',
        (_schema, { requestBody }) => {
          const { amount, tin, plan, gift } = JSON.parse(requestBody) as Record<string, string>;
          return { receipt: `Thank you: ${amount} × ${tin}, ${plan}${gift ? ', wrapped' : ''}` };
        },
        { timing: 50 },
      );
    },
  });
}
