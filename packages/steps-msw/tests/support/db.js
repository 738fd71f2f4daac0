import { Collection } from '@msw/data';
import { z } from 'zod';

const bot = z.object({ id: z.string() });
const user = z.object({ id: z.string(), name: z.string().default('Anonymous') });
const comment = z.object({
  id: z.string(),
  text: z.string(),
  writtenAt: z.date().optional(),
  author: z.union([user, bot]).optional(),
});
const post = z.object({
  id: z.number(),
  title: z.string().default('Untitled'),
  isPinned: z.boolean().default(false),
  author: user.optional(),
  comments: z.array(comment).default([]),
});

export function createDb() {
  const db = {
    bots: new Collection({ schema: bot }),
    users: new Collection({ schema: user }),
    comments: new Collection({ schema: comment }),
    blogPosts: new Collection({ schema: post }),
  };
  db.comments.defineRelations(({ one }) => ({ author: one([db.users, db.bots]) }));
  db.blogPosts.defineRelations(({ one, many }) => ({
    author: one(db.users),
    comments: many(db.comments),
  }));
  return db;
}
