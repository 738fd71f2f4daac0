// Follows a label's segments through the page, from the outermost inwards.
import { isFirstEdition } from '../../shared/labels/label-pattern.ts';
import {
  type CompiledSegment,
  compileLabel,
  joinSelectors,
} from '../../shared/labels/label-selectors.ts';
import { withVerbInQuotes } from '../../shared/labels/parse-label.ts';
import { Searcher, type Found, type Reach, type SearchSettings } from './search-segment.ts';

/** The segment at which a search found nothing. */
export interface Miss {
  segment: CompiledSegment;
  /** The segment searched in, unless it was the root. */
  outer: CompiledSegment | undefined;
  scopes: ParentNode[];
  /** How many elements the segment had, before its ordinal asked for a later one. */
  available: number;
  isInnermost: boolean;
}

export interface Search {
  elements: HTMLElement[];
  selector: string;
  miss: Miss | undefined;
  /** Whether its innermost segment can find only what is shown. */
  findsOnlyShown: boolean;
}

function follow(
  segments: CompiledSegment[],
  root: ParentNode,
  searcher: Searcher,
  reach: Reach,
): Search {
  const steps: Found[] = [];
  let elements: Element[] = [];
  let miss: Miss | undefined;
  searcher.reach = reach;
  for (const [at, segment] of segments.entries()) {
    const scopes = at === 0 ? [root] : elements;
    const found = searcher.find(segment, scopes);
    const { index } = found.segment;
    steps.push(found);
    elements =
      index === undefined ? found.elements : found.elements.slice(index, index + 1 || undefined);
    const [outer, isInnermost] = [segments[at - 1], at === segments.length - 1];
    if (elements.length === 0)
      miss ??= { segment, outer, scopes, available: found.elements.length, isInnermost };
  }
  return {
    elements: elements as HTMLElement[],
    selector: joinSelectors(
      steps.map(({ segment }) => segment),
      steps.map(({ selectors }) => selectors),
    ),
    miss,
    findsOnlyShown: steps.at(-1)!.findsOnlyShown,
  };
}

/** Other labels that the words may be, where they find nothing as they stand. */
function rereadingsOf(label: string, segments: CompiledSegment[], searcher: Searcher): string[] {
  const [outermost, next] = segments;
  if (!outermost || !next) return [];
  const before = label.slice(0, label.lastIndexOf(outermost.text));
  const isLacking = searcher.lacksAttribute(outermost);
  if (/^the (?:page|screen)$/.test(outermost.text) && isLacking)
    return [before.replace(/ \w+ $/, '')];
  // In `"Edit" in "Reviews"`, the name is that of a section, though it is also the text of its heading.
  if (/^(?:the )?"[^"]*"$/.test(outermost.text)) return [`${before}${outermost.text} element`];
  const described = withVerbInQuotes(label);
  return described === label ? [] : [described];
}

/** The first search finds what it always has. The others go further, and only if it has found nothing. */
export function searchPage(label: string, root: ParentNode, settings: SearchSettings): Search {
  const segments = compileLabel(label);
  const searcher = new Searcher(label, root, settings);
  const search = (isWide: boolean, isNear: boolean): Search =>
    follow(segments, root, searcher, { isWide, isNear });
  const first = search(false, false);
  // Without `realistic`, a label made of attribute names means just those, in the test root.
  if (!first.miss || (settings.rules.wider && isFirstEdition(label))) return first;

  const isWide = searcher.partsBeyond([root]).length > 0;
  const wide = isWide ? search(true, false) : first;
  const isByWords = segments.some(({ name, role, fallbacks }) => name ?? role ?? fallbacks[0]);
  const near = wide.miss && isByWords ? search(isWide, true) : wide;
  if (!near.miss) return near;
  for (const other of rereadingsOf(label, segments, searcher)) {
    const found = searchPage(other, root, { ...settings, visibility: searcher.visibility });
    if (found.miss?.isInnermost !== false) return found;
  }
  return near;
}
