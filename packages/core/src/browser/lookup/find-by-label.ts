import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { recordLookup } from './label-lookups.ts';
import type { LabelRules } from './label-rules.ts';
import { searchPage, type Search } from './search-page.ts';

export interface Lookup extends Search {
  root: ParentNode;
  rules: LabelRules;
  isForAction: boolean;
}

const lookups = new WeakMap<LabelMatch, Lookup>();

export function findByLabelIn(
  root: ParentNode,
  label: string,
  rules: LabelRules,
  isForAction = false,
): LabelMatch {
  const search = searchPage(label, root, { rules });
  const match: LabelMatch = [search.elements, label, search.selector];
  lookups.set(match, { ...search, root, rules, isForAction });
  recordLookup(match);
  return match;
}

/** How a match came about, unless somebody else has made it. */
export function lookupOf(match: LabelMatch): Lookup | undefined {
  return lookups.get(match);
}
