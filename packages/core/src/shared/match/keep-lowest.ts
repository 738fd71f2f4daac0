/** All the items that share the lowest score, in their order. */
export function keepLowest<Item>(items: Item[], score: (item: Item) => number): Item[] {
  if (items.length < 2) return items;
  const scores = items.map(score);
  const lowest = Math.min(...scores);
  return items.filter((_item, at) => scores[at] === lowest);
}
