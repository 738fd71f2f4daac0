import type { TOC } from '@ember/component/template-only';
import { LinkTo } from '@ember/routing';
import SessionStatus from 'test-app/components/session-status';

export default <template>
  <div class="blog">
    <header>
      <h1 data-test-site-name>Blog</h1>
      <nav data-test-menu>
        <LinkTo @route="posts" data-test-posts-link>Posts</LinkTo>
        <SessionStatus />
      </nav>
    </header>
    <main>{{yield}}</main>
  </div>
</template> satisfies TOC<{ Blocks: { default: [] } }>;
