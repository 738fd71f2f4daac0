import { Factory, trait, type Server } from 'miragejs';

export const factories = {
  user: Factory.extend({
    name: (index: number) => `User ${index + 1}`,
    isAdmin: false,
    admin: trait({ isAdmin: true }),
  }),
  profile: Factory.extend({ bio: '' }),
  bot: Factory.extend({ name: (index: number) => `Bot ${index + 1}` }),
  post: Factory.extend({
    title: (index: number) => `Post ${index + 1}`,
    body: '',
    category: null,
    publishedOn: null,
    pinned: false,
    published: trait({ publishedOn: '2024-03-15' }),
    featured: trait({ pinned: true }),
    withComments: trait({
      afterCreate(post: object, server: Server) {
        server.createList('comment', 2, { post } as object);
      },
    }),
  }),
  comment: Factory.extend({ text: (index: number) => `Comment ${index + 1}` }),
};
