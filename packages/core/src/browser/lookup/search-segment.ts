// Finds the elements of one segment of a label.
import { mappedSelector } from '../../shared/labels/label-map.ts';
import {
  type CompiledSegment,
  presumedSelectors,
  pseudoSelector,
  type Reading,
  readingsInForce,
  selectorOf,
} from '../../shared/labels/label-selectors.ts';
import { findOutsideRoot, frameBodiesIn, isLeftover } from '../dom/beyond-root.ts';
import { descendantsOf } from '../dom/flat-tree.ts';
import { hasRole, withAriaCaches } from '../dom/roles.ts';
import { testRootIfAny } from '../dom/test-root.ts';
import { Visibility } from '../dom/visibility.ts';
import { isQuotedCss, withNearWords } from './find-by-near-words.ts';
import { showingPart, withName, withRole } from './find-by-words.ts';
import type { LabelRules } from './label-rules.ts';

export interface SearchSettings {
  rules: LabelRules;
  visibility?: Visibility;
  /** The only parts of the root to search, themselves included. */
  among?: Element[];
}

/** How far one try at a label goes. */
export interface Reach {
  /** Into frames, and outside the test root. */
  isWide: boolean;
  /** To near names, everyday words and CSS in quotes. */
  isNear: boolean;
}

export interface Found {
  /** Before its ordinal has picked one. */
  elements: Element[];
  selectors: string[];
  /** The segment, or that of its fallbacks which has found the elements. */
  segment: CompiledSegment;
  findsOnlyShown: boolean;
}

/** One search. It looks at styles only if the label needs it to. */
export class Searcher {
  reach: Reach = { isWide: false, isNear: false };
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

  /** The parts outside the root, and the bodies of the frames, that a wide search takes in. */
  partsBeyond(scopes: ParentNode[]): Element[] {
    const outside = scopes[0] === testRootIfAny() && !this.#among ? findOutsideRoot() : [];
    return [...outside, ...frameBodiesIn([...scopes, ...outside], this.visibility)];
  }

  /** Whether the segment's words are free to mean something else than an attribute. */
  lacksAttribute({ readings }: CompiledSegment): boolean {
    const scopes = [...new Set([testRootIfAny() ?? this.#root, this.#root])];
    return readings
      .flat()
      .every(
        ({ mapKey = '', attributeSelector }) =>
          !mappedSelector(mapKey) && this.#select(scopes, attributeSelector).length === 0,
      );
  }

  find(segment: CompiledSegment, scopes: ParentNode[]): Found {
    const own = this.#findOne(segment, scopes);
    const { fallbacks } = segment;
    if (
      own.elements.length > 0 ||
      !this.reach.isNear ||
      fallbacks.length === 0 ||
      !this.lacksAttribute(segment)
    )
      return own;
    let { findsOnlyShown } = own;
    for (const fallback of fallbacks.filter(
      (one) => !one.isDescribed || this.#rules.readsBareRoles,
    )) {
      const found = this.#findOne(fallback, scopes);
      if (found.elements.length > 0 || !this.lacksAttribute(fallback)) return found;
      ({ findsOnlyShown } = found);
    }
    return { ...own, findsOnlyShown };
  }

  #findOne(segment: CompiledSegment, scopes: ParentNode[]): Found {
    const { name, role, css, readings, containing } = segment;
    const mayBeRole = role && (this.#rules.readsBareRoles || containing.length > 0);
    const isByWords = name !== undefined || (mayBeRole === true && this.lacksAttribute(segment));
    const narrowed = (elements: Element[]): Element[] =>
      containing.reduce((left, text) => showingPart(left, text, this.visibility), elements);
    const result = (elements: Element[], selectors: string[]): Found => ({
      elements: narrowed(elements),
      selectors,
      segment,
      findsOnlyShown: isByWords || containing.length > 0,
    });
    if (css !== undefined) return result(this.#byCss(scopes, css), [css]);
    if (isByWords)
      return result(
        withAriaCaches(() => this.#byWords(segment, scopes)),
        [pseudoSelector(segment)],
      );
    const found = findParts(this.#label, readings, (selector) => this.#select(scopes, selector));
    return result(found?.elements ?? [], found?.selectors ?? presumedSelectors(segment));
  }

  #byWords(segment: CompiledSegment, scopes: ParentNode[]): Element[] {
    const { name, role, isDescribed } = segment;
    const [candidates, { visibility }] = [this.#allInside(scopes), this];
    const isExact = !role?.isEveryday && !isDescribed;
    if (isExact) {
      const found =
        name === undefined
          ? withRole(candidates, role!, visibility)
          : withName(candidates, role, name, visibility);
      if (found.length > 0 || name === undefined) return found;
    }
    if (!this.reach.isNear) return [];
    const near = withNearWords(candidates, segment, visibility);
    if (near.length > 0 || !isQuotedCss(segment)) return near;
    return this.#select(scopes, name!).filter((one) => !role || hasRole(one, role));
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
    if (!this.#rules.entersShadowRoots && !this.#among && !this.reach.isWide) return inLight;
    // `matches` knows no `:scope`.
    const known = new Set(inLight);
    return this.#allInside(scopes).filter(
      (element) => known.has(element) || element.matches(selector),
    );
  }

  #allInside(scopes: ParentNode[]): Element[] {
    const withInner = (part: Element): Element[] => [part, ...descendantsOf(part)];
    const among = scopes[0] === this.#root && this.#among;
    const own = among ? among.flatMap(withInner) : allInside(scopes);
    if (!this.reach.isWide) return own;
    return [
      ...own,
      ...this.partsBeyond(scopes)
        .flatMap(withInner)
        .filter((one) => !isLeftover(one)),
    ];
  }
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
): Pick<Found, 'elements' | 'selectors'> | undefined {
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
