import { createHash } from 'node:crypto';
import type { Case } from './app-features.ts';
import { byFile } from './divide.ts';

/** Ranked by hash, so that with the same seed a narrower run keeps the order of a wider one. */
function shuffled<Item>(items: Item[], nameOf: (item: Item) => string, seed: string): Item[] {
  const rankOf = (item: Item): number =>
    createHash('sha256')
      .update(`${seed}\n${nameOf(item)}`)
      .digest()
      .readUInt32BE();
  return items
    .map((item) => ({ item, rank: rankOf(item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** A feature's scenarios stay together, since its `before` and `after` hooks enclose them. */
export function shuffle(cases: Case[], seed: string): Case[] {
  return shuffled([...byFile(cases)], ([{ feature }]) => feature.path, seed).flatMap(([, group]) =>
    shuffled(group, ({ pickle }) => `${pickle.uri}\n${pickle.name}`, seed),
  );
}
