// The lines of a failure message that tell what a label found.
import { getLabel } from '../../shared/labels/label-map.ts';
import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { compileLabel } from '../../shared/labels/label-selectors.ts';
import { quoteLabel } from '../../shared/text/quoted.ts';
import { withAriaCaches } from '../dom/roles.ts';
import { Visibility } from '../dom/visibility.ts';
import { tagOf } from '../dom/tag-of.ts';
import { testRootIfAny } from '../dom/test-root.ts';
import { hiddenMatchOf, outsideMatchOf } from './elsewhere.ts';
import { lookupOf, type Lookup } from './find-by-label.ts';
import { labelApart } from './label-for.ts';
import { offersFor } from './nearest-attributes.ts';
import { nearestSegments } from './nearest-labels.ts';
import { outlineOf } from './outline.ts';
import type { LabelRules } from './label-rules.ts';
import { searchPage, type Miss } from './search-page.ts';

type Line = [heading: string, text: string];

const MOST_TOLD_APART = 8;
const EMPTY_PAGE =
  'the page has no data-test-* attribute. Has a step visited a URL or rendered anything?';

const lineOf = (heading: string, text: string | false | undefined): Line[] =>
  text ? [[heading, text]] : [];

export function explainLookup(match: LabelMatch): Line[] {
  const [elements, label, selector] = match;
  const lookup = lookupOf(match);
  const count = `${elements.length} element${elements.length === 1 ? '' : 's'}`;
  const apart = (lookup && elements.length > 1 ? elements : []).slice(0, MOST_TOLD_APART);
  return withAriaCaches(() => [
    ['Label', label],
    ['Selector', `${selector}   (${count})`],
    ...lineOf('Plural', lookup && explainPlural(match, lookup.root)),
    ...(lookup?.miss ? explainMiss(label, lookup.miss, lookup) : []),
    ...lineOf('Each', apart.map((one) => labelApart(one, label, lookup!)).join('\n')),
  ]);
}

/** A list's own attribute is often the plural of its items'. */
function explainPlural([, label, selector]: LabelMatch, root: ParentNode): string | undefined {
  for (const { readings, text } of compileLabel(label)) {
    for (const options of readings) {
      const plural = options.find(
        (one) => one.isPlural && selector.includes(one.attributeSelector),
      );
      const singulars = options.filter((one) => !one.isPlural).map((one) => one.attributeSelector);
      if (!plural || !singulars[0] || !root.querySelector(plural.attributeSelector)) continue;
      const singular = singulars.find((one) => root.querySelector(one));
      // Without an article, it is being counted.
      if (!singular && /^(?:an?|the) /i.test(text)) continue;
      return `the label matched ${plural.attributeSelector}, and not ${singular ?? singulars[0]}. To match the latter, write the singular, or set the option plurals to "singular"`;
    }
  }
  return undefined;
}

function explainMiss(label: string, miss: Miss, { root, rules }: Lookup): Line[] {
  const { segment, outer, available, scopes } = miss;
  const missing = `${quoteLabel(segment.text)}${outer ? ` inside ${quoteLabel(outer.text)}` : ''}`;
  if (available > 0)
    return [['Not found', `${missing}: there ${available === 1 ? 'is' : 'are'} only ${available}`]];
  const page = testRootIfAny();
  if (!page) return [['Not found', missing]];

  const visibility = new Visibility();
  const finds = (other: string, by = rules): boolean => {
    try {
      return searchPage(other, root, { visibility, rules: by }).elements.length > 0;
    } catch {
      return false;
    }
  };
  const offers = segment.parts.map((part) => ({ part, offers: offersFor(part, page) }));
  const lacking = offers.filter((one) => one.offers);
  const isElsewhere =
    offers.length > 0 &&
    lacking.length === 0 &&
    segment.containing.length === 0 &&
    !segment.parts.some(({ name }) => getLabel(name));
  const where = segment.parts.length > 1 ? 'not on one element there' : 'elsewhere';
  const asRole = segment.role && (rules.readsBareRoles || segment.containing.length > 0);
  const attributes = asRole
    ? []
    : lacking.map((one) => one.offers!.map(({ attribute }) => attribute).join(', '));

  const withSegment = (text: string): string => {
    const at = label.lastIndexOf(segment.text);
    return at < 0 ? text : label.slice(0, at) + text + label.slice(at + segment.text.length);
  };
  const byAttribute = lacking.flatMap(({ part: { name, value }, offers = [] }) =>
    offers.map((offer) =>
      segment.text.replace(value === undefined ? name : `${name}(${value})`, () => offer.label),
    ),
  );
  const workingOf = (texts: string[]): string[] =>
    texts.map(withSegment).filter((other) => finds(other));
  const [byAttributes, byWords] = [
    workingOf(asRole ? [] : byAttribute),
    workingOf(nearestSegments(miss, visibility)),
  ];
  // `Save-Button` on a page that has a "Save" button and no such attribute.
  const squeezed = (text: string): string => text.toLowerCase().replace(/^(?:an?|the) |[" -]/g, '');
  const isSameWords = (other: string): boolean => squeezed(other) === squeezed(label);
  const working =
    byAttributes.length > 0 ? [...byWords.filter(isSameWords), ...byAttributes] : byWords;
  const [near] = working[0] ? searchPage(working[0], root, { visibility, rules }).elements : [];
  const outline = outlineOf(scopes, visibility, near);
  const isEmpty = outline === '' && attributes.includes('');
  const outside = outsideMatchOf(label, rules);
  return [
    ['Not found', isElsewhere ? `${missing}: it is on the page, but ${where}` : missing],
    ...lineOf('Hidden', explainHidden(miss, rules, visibility)),
    ...lineOf(
      'Outside',
      outside &&
        `${tagOf(outside)} fits, but is outside the test root (the element that the app renders into)`,
    ),
    ...lineOf(
      'Option',
      rules.wider &&
        finds(label, rules.wider) &&
        'it would be found with the option realistic, or with @realistic on the scenario',
    ),
    ...attributes.flatMap((text) => lineOf('Nearest', isEmpty ? EMPTY_PAGE : text)),
    ...lineOf('Try', [...new Set(working)].slice(0, 3).join('\n')),
    ...lineOf(
      'Page',
      outline ||
        (!isEmpty &&
          page.childElementCount === 0 &&
          'empty. Has a step visited a URL or rendered anything?'),
    ),
  ];
}

function explainHidden(miss: Miss, rules: LabelRules, visibility: Visibility): string | undefined {
  const element = hiddenMatchOf(miss, rules);
  return (
    element &&
    `${tagOf(element)} fits, but ${visibility.whyHidden(element) ?? 'that text is not shown'}`
  );
}
