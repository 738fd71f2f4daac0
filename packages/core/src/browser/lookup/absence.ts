// A check that passes on finding nothing must know that nothing is there.
import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { isPronoun } from '../../shared/labels/label-names.ts';
import { isFirstEdition } from '../../shared/labels/label-pattern.ts';
import { roleNamed } from '../../shared/labels/roles.ts';
import { failedCheck } from '../../shared/steps/check.ts';
import { inQuotes, quoteLabel } from '../../shared/text/quoted.ts';
import { tagOf } from '../dom/tag-of.ts';
import { Visibility } from '../dom/visibility.ts';
import { outsideMatchOf } from './elsewhere.ts';
import { lookupOf } from './find-by-label.ts';
import { withNearWords } from './find-by-near-words.ts';
import { showingPart } from './find-by-words.ts';
import { describeElement } from './label-for.ts';
import type { LabelRules } from './label-rules.ts';
import { searchPage, type Miss } from './search-page.ts';
import { allInside } from './search-segment.ts';

/** People call these by their caption. Others they describe: `the login form`, `a validation error`. */
const CAPTIONED =
  /button|link|tab$|field|input|box|option|heading|item|switch|toggle|drop down|select|text area|row|cell/;

/** Why an element that the label has not found may yet be the one that it means. */
function doubtAbout({ segment, scopes }: Miss, rules: LabelRules): string | undefined {
  const [visibility, label] = [new Visibility(), quoteLabel(segment.text)];
  const { name, role, fallbacks } = segment;
  if (role?.isMessage && name !== undefined) {
    const saying = showingPart(allInside(scopes), name, visibility).at(-1);
    const isOtherKind = role.except !== undefined && saying?.closest(role.except);
    if (!saying || isOtherKind) return undefined;
    return `${tagOf(saying)} shows that text, but has no role or class that makes it ${label}. To check the text alone, write: I should NOT see ${inQuotes(name)}`;
  }
  const kind = fallbacks.findLast(({ isDescribed }) => isDescribed)?.role;
  if (
    !kind ||
    role ||
    !rules.readsBareRoles ||
    (CAPTIONED.test(kind.phrase) && !kind.aria.includes('dialog'))
  )
    return undefined;
  const asKind = kind.aria[0] === 'any' ? roleNamed('toast') : kind;
  const [other] = withNearWords(allInside(scopes), { ...segment, role: asKind }, visibility);
  return (
    other &&
    `No element matches ${label} exactly, but you may mean ${describeElement(other)}, which is on the page. Put the name in quotes, or write a test attribute's name with dashes.`
  );
}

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
  const pronoun = miss?.segment.parts.find(({ name }) => /^[a-z]/.test(name) && isPronoun(name));
  if (pronoun)
    throw new Error(
      `"${pronoun.name}" names no element, so this check could never fail. Say what should not be there.`,
    );
  // Without `realistic`, a label made of attribute names is not doubted.
  if (!miss || (rules.wider && isFirstEdition(label))) return findsOnlyShown;
  if (rules.wider && searchPage(label, root, { rules: rules.wider }).elements.length > 0)
    throw new Error(
      `Nothing is found for ${quoteLabel(label)} only because the option realistic is off. Turn it on, or give the scenario @realistic.`,
    );
  const outside = outsideMatchOf(label, rules);
  if (outside)
    throw new Error(
      `${tagOf(outside)} fits ${quoteLabel(label)}, but is outside the test root (the element that the app renders into), so this check cannot prove that it is absent.`,
    );
  const doubt = miss.isInnermost && doubtAbout(miss, rules);
  if (doubt) throw failedCheck(doubt);
  if (miss.isInnermost) return findsOnlyShown;
  throw new Error(
    `Nothing to check: ${quoteLabel(miss.segment.text)} is not there, so nothing could be found in it. Correct that part of the label, or check that it is absent itself.`,
  );
}
