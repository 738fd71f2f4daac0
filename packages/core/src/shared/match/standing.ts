// Which matches of a step are still in the running, before their words are compared.
import type { Definition } from './definitions.ts';
import { FIRST_EDITION } from './editions.ts';
import { keepLowest } from './keep-lowest.ts';

export interface Standing {
  /** The first edition that has both the phrase and the labels. `Infinity` where nothing matches. */
  edition: number;
  isOwn?: boolean;
  /** Whether it gives way to any definition of the app's that matches. */
  givesWay?: boolean;
}

export const UNMATCHED: Standing = { edition: Infinity };

export function standingOf(definition: Definition, edition: number): Standing {
  // Our editions bring phrases and label forms together, so no app has used a label before the phrase
  // came. A third party numbers its own, so its second may come long after the labels of our second.
  const isThirdParty = definition.package?.startsWith('@ember-yadda/') === false;
  return {
    edition,
    isOwn: definition.package === undefined,
    givesWay: isThirdParty && definition.edition > FIRST_EDITION,
  };
}

/** Those of the earliest edition, once any that give way to the app's have done so. */
export function keepEarliest<Item>(items: Item[], standing: (item: Item) => Standing): Item[] {
  const hasOwn = items.some((item) => standing(item).isOwn);
  const remaining = hasOwn ? items.filter((item) => !standing(item).givesWay) : items;
  return keepLowest(remaining, (item) => standing(item).edition);
}
