// The labels by role and name that come nearest to a segment which has found nothing.
import { inQuotes } from '../../shared/text/quoted.ts';
import { nearest } from '../../shared/text/nearest.ts';
import { hasRole, isControl, namesOf, roleOf } from '../page/roles.ts';
import { readText } from '../page/shown-text.ts';
import type { Sight } from '../page/sight.ts';
import { kindOf, roleLabelFor } from './label-for.ts';
import { allInside, searchPage, type Miss } from './search-page.ts';

const MOST_LOOKED_AT = 500;

function byText({ segment, scopes }: Miss, sight: Sight): string[] {
  const bare = segment.text.slice(0, segment.text.indexOf(' containing "'));
  const { elements } = searchPage(bare, scopes[0]!, { sight, realistic: true });
  const texts = elements
    .slice(0, MOST_LOOKED_AT)
    .flatMap((one) => [one, ...one.children])
    .map((one) => readText(one, sight)[0]);
  return nearest(
    segment.containing.join(' '),
    texts.filter((text) => text && text.length < 80),
  ).map((text) => `${bare} containing ${inQuotes(text)}`);
}

/** Each takes the place of the segment. */
export function nearestSegments(miss: Miss, sight: Sight): string[] {
  const { name, role, parts, containing } = miss.segment;
  const ofText = containing.length > 0 ? byText(miss, sight) : [];
  if (ofText.length > 0 || (name === undefined && parts.length === 0)) return ofText;

  const wanted = name ?? parts.map((part) => part.name.replace(/[-_]/g, ' ')).join(' ');
  const labels = new Map<string, string>();
  const shown = allInside(miss.scopes)
    .filter((one) => isControl(one) || roleOf(one) === 'heading' || (role && hasRole(one, role)))
    .filter((one) => sight.faceOf(one));
  for (const element of shown.slice(0, MOST_LOOKED_AT)) {
    const label = roleLabelFor(element, sight);
    // An attribute's name often ends in the role, as `Save-Button` does.
    if (label)
      labels.set(`the ${label}`, namesOf(element, sight)[0] + (name ? '' : ` ${kindOf(element)}`));
  }
  return nearest(wanted, labels.values())
    .flatMap((near) => [...labels].filter(([, text]) => text === near).map(([label]) => label))
    .slice(0, 3);
}
