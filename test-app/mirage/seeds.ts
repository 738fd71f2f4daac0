import type { Server } from 'miragejs';

/** What the blog shows under `vite dev`. */
export function seeds(server: Server): void {
  const create = (type: string, attributes: object) => server.create(type, attributes);
  const author = create('user', { name: 'Editor' });
  const post = create('post', {
    title: 'Hello',
    body: 'The tests of this blog are written as features.',
    category: 'News',
    publishedOn: '2024-03-15',
    author,
  });
  create('comment', {
    post,
    text: 'No broken links.',
    author: create('bot', { name: 'Link checker' }),
  });
  create('post', { title: 'Lentil soup', category: 'Recipes', author });
}
