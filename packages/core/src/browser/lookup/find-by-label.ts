import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { recordLookup } from './label-lookups.ts';
import { type Miss, searchPage } from './search-page.ts';

const misses = new WeakMap<LabelMatch, Miss>();

export function findByLabelIn(root: ParentNode, label: string): LabelMatch {
  const { elements, selector, miss } = searchPage(label, root);
  const match: LabelMatch = [elements, label, selector];
  if (miss) misses.set(match, miss);
  recordLookup(match);
  return match;
}

/** Where the search behind an empty match ran dry. */
export function missOf(match: LabelMatch): Miss | undefined {
  return misses.get(match);
}
