import type { TOC } from '@ember/component/template-only';
import type { Post } from 'test-app/data/post';

export default <template>
  <p class="details">
    {{#if @post.pinned}}<span data-test-pin>Pinned</span>{{/if}}
    <span data-test-author>{{if @post.author @post.author.name "Anonymous"}}</span>
    {{#if @post.category}}<span data-test-category>{{@post.category}}</span>{{/if}}
    <span data-test-date>{{if @post.publishedOn @post.publishedOn "Unpublished"}}</span>
  </p>
</template> satisfies TOC<{ Args: { post: Post } }>;
