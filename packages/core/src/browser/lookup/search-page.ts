// Follows a label's segments through the page, from the outermost inwards.
import { mappedSelector } from '../../shared/labels/label-map.ts';
import {
  type CompiledSegment,
  compileLabel,
  joinSelectors,
  presumedSelectors,
  pseudoSelector,
  type Reading,
  readingsInForce,
  selectorOf,
} from '../../shared/labels/label-selectors.ts';
import { descendantsOf } from '../dom/flat-tree.ts';
import { withAriaCaches } from '../dom/roles.ts';
import { Visibility } from '../dom/visibility.ts';
import { testRootIfAny } from '../dom/test-root.ts';
import { containing, withName, withRole } from './find-by-words.ts';

/** How far a page's labels reach. */
export interface LabelRules {
  entersShadowRoots: boolean;
  /** Whether `buttons` means the role, on a page that has no such attribute. */
  readsBareRoles: boolean;
  /** Rules that find more. A failure says so if they would have found the element. */
  wider?: LabelRules;
}

export const REALISTIC_LABELS: LabelRules = { entersShadowRoots: true, readsBareRoles: true };
export const PLAIN_LABELS: LabelRules = {
  entersShadowRoots: false,
  readsBareRoles: false,
  wider: REALISTIC_LABELS,
};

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

export interface SearchSettings {
  rules: LabelRules;
  visibility?: Visibility;
  /** The only parts of the root to search, themselves included. */
  among?: Element[];
}

interface Found {
  elements: Element[];
  selectors: string[];
}

/** One search. It looks at styles only if the label needs it to. */
class Searcher {
  readonly #label: string;
  readonly #root: ParentNode;
  readonly #rules: LabelRules;
  readonly #among: Element[] | undefined;
  #visibility: Visibility | undefined;

  constructor(label: string, root: ParentNode, { rules, visibility, among }: SearchSettings) {
    this.#label = label;
    this.#root = root;
    this.#rules = rules;
    this.#among = among;
    this.#visibility = visibility;
  }

  get visibility(): Visibility {
    return (this.#visibility ??= new Visibility());
  }

  /** Whether a segment that could be an attribute or a role is the role. */
  isRole({ role, readings, containing }: CompiledSegment): boolean {
    if (!role || readings.length === 0 || (!this.#rules.readsBareRoles && containing.length === 0))
      return false;
    const page = testRootIfAny() ?? this.#root;
    return readings
      .flat()
      .every(
        ({ mapKey = '', attributeSelector }) =>
          !mappedSelector(mapKey) &&
          this.#select([...new Set([this.#root, page])], attributeSelector).length === 0,
      );
  }

  find(segment: CompiledSegment, scopes: ParentNode[], isRole: boolean): Found | undefined {
    const { name, role, css, readings } = segment;
    if (css !== undefined) return { elements: this.#byCss(scopes, css), selectors: [css] };
    if (name === undefined && !isRole)
      return findParts(this.#label, readings, (selector) => this.#select(scopes, selector));
    const candidates = this.#allInside(scopes);
    const elements = withAriaCaches(() =>
      name === undefined
        ? withRole(candidates, role!, this.visibility)
        : withName(candidates, role, name, this.visibility),
    );
    return { elements, selectors: [pseudoSelector(segment)] };
  }

  #byCss(scopes: ParentNode[], css: string): Element[] {
    try {
      // Asked of nothing as well, or a mistake would go unseen in a missing container.
      document.createDocumentFragment().querySelector(css);
    } catch (cause) {
      throw new Error(`\`${css}\` is not valid CSS.`, { cause });
    }
    return this.#select(scopes, css);
  }

  #select(scopes: ParentNode[], selector: string): Element[] {
    const inLight = findInside(scopes, selector);
    if (!this.#rules.entersShadowRoots && !this.#among) return inLight;
    // `matches` knows no `:scope`.
    const known = new Set(inLight);
    return this.#allInside(scopes).filter(
      (element) => known.has(element) || element.matches(selector),
    );
  }

  #allInside(scopes: ParentNode[]): Element[] {
    const among = scopes[0] === this.#root && this.#among;
    return among ? among.flatMap((part) => [part, ...descendantsOf(part)]) : allInside(scopes);
  }
}

export function searchPage(label: string, root: ParentNode, settings: SearchSettings): Search {
  const segments = compileLabel(label);
  const searcher = new Searcher(label, root, settings);
  const chosen: string[][] = [];
  let elements: Element[] = [];
  let miss: Miss | undefined;
  let findsOnlyShown = false;

  for (const [at, segment] of segments.entries()) {
    const scopes = at === 0 ? [root] : elements;
    const isRole = searcher.isRole(segment);
    const found = searcher.find(segment, scopes, isRole);
    const isNarrowed = segment.containing.length > 0;
    const all = isNarrowed
      ? containing(found?.elements ?? [], segment, searcher.visibility)
      : (found?.elements ?? []);
    elements = segment.index === undefined ? all : all.slice(segment.index, segment.index + 1);
    chosen.push(found?.selectors ?? presumedSelectors(segment));
    findsOnlyShown = isRole || isNarrowed || segment.name !== undefined;
    const [outer, isInnermost] = [segments[at - 1], at === segments.length - 1];
    if (elements.length === 0)
      miss ??= { segment, outer, scopes, available: all.length, isInnermost };
  }
  return {
    elements: elements as HTMLElement[],
    selector: joinSelectors(segments, chosen),
    miss,
    findsOnlyShown,
  };
}

export function allInside(scopes: ParentNode[]): Element[] {
  return scopes.length === 1
    ? descendantsOf(scopes[0]!)
    : [...new Set(scopes.flatMap(descendantsOf))];
}

/** The first choice of readings, one for each part, that some element satisfies. */
function findParts(
  label: string,
  [readings = [], ...otherParts]: Reading[][],
  find: (selector: string) => Element[],
): Found | undefined {
  for (const reading of readingsInForce(readings)) {
    const selector = selectorOf(reading);
    let elements: Element[];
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
function findInside(scopes: ParentNode[], selector: string): Element[] {
  const elements: Element[] = [];
  let searched: ParentNode | undefined;
  for (const scope of scopes) {
    if (searched?.contains(scope)) continue;
    searched = scope;
    for (const element of scope.querySelectorAll(selector)) elements.push(element);
  }
  return elements;
}
