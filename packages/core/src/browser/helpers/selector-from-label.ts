import {
  compileLabel,
  joinSelectors,
  presumedSelectors,
} from '../../shared/labels/label-selectors.ts';
import { searchPage } from '../lookup/search-page.ts';
import { testRootIfAny } from '../dom/test-root.ts';
import { currentPage } from '../page/current-page.ts';

/**
 * The selector that a label stands for. An ordinal is shown as `:eq(n)`, which is not CSS.
 * A plural becomes singular only where the page of a running test has just the singular.
 * @example selectorFromLabel('the Title of a Post'); // '[data-test-post] [data-test-title]'
 */
export function selectorFromLabel(label: string): string {
  const root = testRootIfAny();
  if (root) return searchPage(label, root, { rules: currentPage().labelRules }).selector;
  const segments = compileLabel(label);
  return joinSelectors(segments, segments.map(presumedSelectors));
}
