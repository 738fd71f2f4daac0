import Route from '@ember/routing/route';
import { fetchPost, type Post } from 'test-app/data/post';

export default class PostRoute extends Route {
  model({ id }: { id: string }): Promise<Post> {
    return fetchPost(id);
  }
}
