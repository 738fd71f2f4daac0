import { belongsTo, hasMany, Model } from 'miragejs';

export const models = {
  user: Model.extend({ profile: belongsTo(), posts: hasMany({ inverse: 'author' }) }),
  profile: Model.extend({ user: belongsTo() }),
  bot: Model,
  post: Model.extend({
    author: belongsTo('user', { inverse: 'posts' }),
    comments: hasMany(),
    // Users and bots both review and comment.
    reviewers: hasMany('user', { polymorphic: true, inverse: null }),
  }),
  comment: Model.extend({
    post: belongsTo(),
    author: belongsTo('user', { polymorphic: true, inverse: null }),
  }),
};
