import Route from '@ember/routing/route';
import { fetchPosts, type Post } from 'test-app/data/post';

export default class PostsIndexRoute extends Route {
  async model(): Promise<Post[]> {
    const posts = await fetchPosts();
    return posts.sort((a, b) => Number(b.pinned) - Number(a.pinned));
  }
}
