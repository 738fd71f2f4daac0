// The labels by role and name that come nearest to a segment which has found nothing.
import { inQuotes } from '../../shared/text/quoted.ts';
import { nearest } from '../../shared/text/nearest.ts';
import { hasRole, isControl, namesOf, roleOf } from '../dom/roles.ts';
import { readText } from '../dom/shown-text.ts';
import type { Visibility } from '../dom/visibility.ts';
import { kindOf, roleLabelFor } from './label-for.ts';
import { REALISTIC_LABELS } from './label-rules.ts';
import { searchPage, type Miss } from './search-page.ts';
import { allInside } from './search-segment.ts';

const MOST_LOOKED_AT = 500;

function byText({ segment, scopes }: Miss, visibility: Visibility): string[] {
  const bare = segment.text.slice(0, segment.text.indexOf(' containing "'));
  const { elements } = searchPage(bare, scopes[0]!, { visibility, rules: REALISTIC_LABELS });
  const texts = elements
    .slice(0, MOST_LOOKED_AT)
    .flatMap((one) => [one, ...one.children])
    .map((one) => readText(one, visibility)[0]);
  return nearest(
    segment.containing.join(' '),
    texts.filter((text) => text && text.length < 80),
  ).map((text) => `${bare} containing ${inQuotes(text)}`);
}

/** Each takes the place of the segment. */
export function nearestSegments(miss: Miss, visibility: Visibility): string[] {
  const { name, role, parts, containing } = miss.segment;
  const ofText = containing.length > 0 ? byText(miss, visibility) : [];
  if (ofText.length > 0 || (name === undefined && parts.length === 0)) return ofText;

  const wanted = name ?? parts.map((part) => part.name.replace(/[-_]/g, ' ')).join(' ');
  const labels = new Map<string, string>();
  const shown = allInside(miss.scopes)
    .filter((one) => isControl(one) || roleOf(one) === 'heading' || (role && hasRole(one, role)))
    .filter((one) => visibility.visibleElementFor(one));
  for (const element of shown.slice(0, MOST_LOOKED_AT)) {
    const label = roleLabelFor(element, visibility);
    // An attribute's name often ends in the role, as `Save-Button` does.
    if (label)
      labels.set(
        `the ${label}`,
        namesOf(element, visibility)[0] + (name ? '' : ` ${kindOf(element)}`),
      );
  }
  return nearest(wanted, labels.values())
    .flatMap((near) => [...labels].filter(([, text]) => text === near).map(([label]) => label))
    .slice(0, 3);
}
