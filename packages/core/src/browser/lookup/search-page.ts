// Follows a label's segments through the page, from the outermost inwards.
import {
  type CompiledSegment,
  compileLabel,
  joinSelectors,
  presumedSelectors,
  type Reading,
  selectorOf,
} from '../../shared/labels/label-selectors.ts';

/** Where a search ran dry. */
export interface Miss {
  segment: CompiledSegment;
  /** The segment searched in, unless it was the root. */
  outer: CompiledSegment | undefined;
  /** How many elements the segment had, before its ordinal asked for a later one. */
  available: number;
}

interface Search {
  elements: HTMLElement[];
  selector: string;
  miss: Miss | undefined;
}

interface Found {
  elements: HTMLElement[];
  selectors: string[];
}

export function searchPage(label: string, root: ParentNode): Search {
  const segments = compileLabel(label);
  const chosen: string[][] = [];
  let elements: HTMLElement[] = [];
  let miss: Miss | undefined;

  for (const [at, segment] of segments.entries()) {
    const scopes = at === 0 ? [root] : elements;
    const found = findParts(label, segment.readings, (selector) => findInside(scopes, selector));
    const all = found?.elements ?? [];
    elements = segment.index === undefined ? all : all.slice(segment.index, segment.index + 1);
    chosen.push(found?.selectors ?? presumedSelectors(segment));
    if (elements.length === 0) miss ??= { segment, outer: segments[at - 1], available: all.length };
  }
  return { elements, selector: joinSelectors(segments, chosen), miss };
}

/** The first choice of readings, one for each part, that some element satisfies. */
function findParts(
  label: string,
  [readings = [], ...otherParts]: Reading[][],
  find: (selector: string) => HTMLElement[],
): Found | undefined {
  for (const reading of readings) {
    const selector = selectorOf(reading);
    let elements: HTMLElement[];
    try {
      elements = find(selector);
    } catch (cause) {
      throw new Error(`"${label}" is mapped to "${selector}", which is not valid CSS.`, { cause });
    }
    if (elements.length === 0) continue;
    if (otherParts.length === 0) return { elements, selectors: [selector] };
    const rest = findParts(label, otherParts, (next) => elements.filter((e) => e.matches(next)));
    if (rest) return { elements: rest.elements, selectors: [selector, ...rest.selectors] };
  }
  return undefined;
}

/** Skipping the scopes that lie inside another keeps the result unique and in page order. */
function findInside(scopes: ParentNode[], selector: string): HTMLElement[] {
  const elements: HTMLElement[] = [];
  let searched: ParentNode | undefined;
  for (const scope of scopes) {
    if (searched?.contains(scope)) continue;
    searched = scope;
    for (const element of scope.querySelectorAll<HTMLElement>(selector)) elements.push(element);
  }
  return elements;
}
