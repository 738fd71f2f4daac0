import { isOneTypoApart, nearest } from '../../shared/text/nearest.ts';
import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { missOf } from './find-by-label.ts';
import { getLabel, mappedNames } from '../../shared/labels/label-map.ts';
import { ATTRIBUTE_PREFIX } from '../../shared/labels/label-names.ts';
import type { LabelPart } from '../../shared/labels/parse-label.ts';
import type { Miss } from './search-page.ts';
import { testRootIfAny } from './test-root.ts';

type Line = [heading: string, text: string];

/** The values of each `data-test-*` attribute on the page. */
type PageAttributes = Map<string, Set<string>>;

/** The lines of a failure message that tell what a label found. */
export function explainLookup(match: LabelMatch): [string, string][] {
  const [elements, label, selector] = match;
  const count = `${elements.length} element${elements.length === 1 ? '' : 's'}`;
  const miss = missOf(match);
  return [
    ['Label', label],
    ['Selector', `${selector}   (${count})`],
    ...(miss ? explainMiss(miss) : []),
  ];
}

function explainMiss({ segment, outer, available }: Miss): Line[] {
  const missing = `"${segment.text}"${outer ? ` inside "${outer.text}"` : ''}`;
  if (available > 0) {
    return [['Not found', `${missing}: there ${available === 1 ? 'is' : 'are'} only ${available}`]];
  }
  const root = testRootIfAny();
  if (!root) return [['Not found', missing]];
  const page = pageAttributes(root);
  const hints = segment.parts.flatMap((part) => hintFor(part, page));
  if (hints.length > 0) return [['Not found', missing], ...hints];
  const isMapped = segment.parts.some(({ name }) => getLabel(name));
  const where = segment.parts.length > 1 ? 'not on one element there' : 'elsewhere';
  return [['Not found', isMapped ? missing : `${missing}: it is on the page, but ${where}`]];
}

/** What the page has in place of a part. Nothing if the part is mapped, or is there somewhere. */
function hintFor({ name, value, attributes }: LabelPart, page: PageAttributes): Line[] {
  if (value === undefined && getLabel(name)) return [];
  const present = attributes.find((attribute) => page.has(attribute));
  if (present) {
    const values = page.get(present) ?? new Set<string>();
    if (value === undefined || values.has(value)) return [];
    const offers = nearest(value, values).map((other) => `${present}=${JSON.stringify(other)}`);
    return [['Nearest', offers.join(', ')]];
  }
  const mapped = nearest(name, mappedNames(), 1).filter((other) => isOneTypoApart(name, other));
  const offers = [...mapped, ...nearest(attributes[0] ?? name, page.keys())];
  return [
    [
      'Nearest',
      offers.join(', ') ||
        'the page has no data-test-* attribute. Has a step visited a URL or rendered anything?',
    ],
  ];
}

function pageAttributes(root: ParentNode): PageAttributes {
  const page: PageAttributes = new Map();
  for (const element of root.querySelectorAll('*')) {
    for (const { name, value } of element.attributes) {
      if (name.startsWith(ATTRIBUTE_PREFIX))
        page.set(name, (page.get(name) ?? new Set<string>()).add(value));
    }
  }
  return page;
}
