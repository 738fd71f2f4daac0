import { Collection } from '@msw/data';
import { http, HttpResponse } from 'msw';
import { setupWorker } from 'msw/browser';
import { z } from 'zod';

const maker = z.object({ id: z.string(), name: z.string() });
const product = z.object({
  id: z.number(),
  name: z.string().default('Tea'),
  maker: maker.optional(),
});

export const db = {
  makers: new Collection({ schema: maker }),
  products: new Collection({ schema: product }),
};
db.products.defineRelations(({ one }) => ({ maker: one(db.makers) }));

export const worker = setupWorker(
  http.get('/api/products', () => HttpResponse.json({ products: db.products.all() })),
  http.post('/api/products', async ({ request }) =>
    HttpResponse.json(await db.products.create({ id: 99, ...(await request.json()) })),
  ),
);
