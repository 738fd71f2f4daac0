// A check that passes on finding nothing must know that nothing is there.
import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { isFirstEdition } from '../../shared/labels/label-pattern.ts';
import { quoteLabel } from '../../shared/text/quoted.ts';
import { tagOf } from '../dom/tag-of.ts';
import { outsideMatchOf } from './elsewhere.ts';
import { lookupOf } from './find-by-label.ts';
import { searchPage } from './search-page.ts';

/**
 * For a check that passes when its label finds nothing. Throws if that proves nothing: a container
 * that the label names is missing, or the element lies outside the test root.
 *
 * @returns Whether the label finds only what is shown, so that finding nothing is to be expected.
 */
export function confirmAbsence(match: LabelMatch): boolean {
  const [, label] = match;
  const lookup = lookupOf(match);
  if (!lookup) return false;
  const { miss, root, rules, findsOnlyShown } = lookup;
  // Without `realistic`, a label made of attribute names is not doubted.
  if (!miss || (rules.wider && isFirstEdition(label))) return findsOnlyShown;
  if (rules.wider && searchPage(label, root, { rules: rules.wider }).elements.length > 0)
    throw new Error(
      `Nothing is found for ${quoteLabel(label)} only because the option realistic is off.`,
    );
  const outside = outsideMatchOf(label, rules);
  if (outside)
    throw new Error(`${tagOf(outside)} fits ${quoteLabel(label)}, but lies outside the test root.`);
  if (miss.isInnermost) return findsOnlyShown;
  throw new Error(
    `Nothing to check: ${quoteLabel(miss.segment.text)} is not there, so nothing could be found in it.`,
  );
}
