import { request } from './request';

export const CATEGORIES = ['News', 'Recipes', 'Travel'];

export interface PostChanges {
  title: string;
  body: string;
  category: string | null;
  /** A day, as `2030-01-31`. */
  publishedOn: string | null;
}

export interface Post extends PostChanges {
  id: string;
  pinned: boolean;
  author: { name: string } | null;
  comments: { text: string; author: { name: string } | null }[];
}

export function fetchPosts(): Promise<Post[]> {
  return request('GET', '/posts');
}

export function fetchPost(id: string): Promise<Post> {
  return request('GET', `/posts/${encodeURIComponent(id)}`);
}

export function savePost(id: string, changes: PostChanges): Promise<Post> {
  return request('PATCH', `/posts/${encodeURIComponent(id)}`, changes);
}
