import { array } from '@ember/helper';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { pageTitle } from 'ember-page-title';
import PostDetails from 'test-app/components/post-details';
import PostForm from 'test-app/components/post-form';
import { savePost, type Post, type PostChanges } from 'test-app/data/post';

export default class PostPage extends Component<{ Args: { model: Post } }> {
  @tracked saved?: { over: Post; post: Post };

  get post(): Post {
    return this.saved?.over === this.args.model ? this.saved.post : this.args.model;
  }

  save = async (changes: PostChanges): Promise<void> => {
    const { model } = this.args;
    this.saved = { over: model, post: await savePost(model.id, changes) };
  };

  <template>
    {{pageTitle this.post.title}}
    <article data-test-post={{this.post.id}}>
      <h2 data-test-title>{{this.post.title}}</h2>
      <PostDetails @post={{this.post}} />
      <p data-test-body>{{this.post.body}}</p>
    </article>

    {{#each this.post.comments as |comment|}}
      <blockquote data-test-comment>
        <p data-test-text>{{comment.text}}</p>
        <cite data-test-commenter>{{if comment.author comment.author.name "Anonymous"}}</cite>
      </blockquote>
    {{/each}}

    {{! Another post gets a fresh form. }}
    {{#each (array @model) as |post|}}
      <PostForm @post={{post}} @onSave={{this.save}} />
    {{/each}}
  </template>
}
