import type { TOC } from '@ember/component/template-only';
import { LinkTo } from '@ember/routing';
import { pageTitle } from 'ember-page-title';
import PostDetails from 'test-app/components/post-details';
import type { Post } from 'test-app/data/post';

export default <template>
  {{pageTitle "Posts"}}
  {{#each @model key="id" as |post|}}
    <article data-test-post={{post.id}}>
      <h2><LinkTo
          @route="posts.post"
          @model={{post.id}}
          data-test-title
        >{{post.title}}</LinkTo></h2>
      <PostDetails @post={{post}} />
    </article>
  {{else}}
    <p data-test-empty-message>Nothing has been posted yet.</p>
  {{/each}}
</template> satisfies TOC<{ Args: { model: Post[] } }>;
