// What a person can see of the page, and what hides the rest.
import { Clipping, isOnTop } from './clipping.ts';
import { childrenOf, lineageOf, parentOf } from './flat-tree.ts';
import { tagOf } from './tag-of.ts';
import { isA } from './frames.ts';

/** Inputs that are often hidden behind a styled stand-in. */
const RESTYLED = 'input:is([type=checkbox], [type=radio], [type=file])';

const hasArea = ({ width, height }: DOMRect): boolean => width > 0 && height > 0;

/** One for all, since the browser updates each range at every change of the page until it is collected. */
let range: Range | undefined;

/** For one look at the page: it keeps what it has measured. */
export class Visibility {
  readonly #styles = new Map<Element, CSSStyleDeclaration>();
  readonly #transparentAncestors = new Map<Element, Element | undefined>();
  readonly #shownTexts = new Map<Text, boolean>();
  readonly #clipping = new Clipping((element) => this.styleOf(element));
  readonly #textRects = new Map<Text, DOMRect>();

  styleOf(element: Element): CSSStyleDeclaration {
    if (!this.#styles.has(element)) this.#styles.set(element, getComputedStyle(element));
    return this.#styles.get(element)!;
  }

  takesSpace(element: Element): boolean {
    return this.styleOf(element).display !== 'none';
  }

  /** Whether it has no box, or one that `visibility` hides. This alone counts without `realistic`. */
  whyUndrawn(element: Element): string | undefined {
    if (element.checkVisibility({ visibilityProperty: true })) return undefined;
    if (!element.isConnected) return 'it is no longer on the page';
    const lineage = lineageOf(element);
    const gone = lineage.findLast((one) => this.styleOf(one).display === 'none');
    if (gone?.hasAttribute('hidden')) return `${tagOf(gone)} has the hidden attribute`;
    if (gone)
      return `${tagOf(gone)} ${gone.matches('dialog:not([open])') ? 'is closed' : 'has display: none'}`;
    const { display, visibility } = this.styleOf(element);
    if (display === 'contents') {
      const isDrawn = (node: Node): boolean =>
        isA(node, Element) ? !this.whyUndrawn(node) : isA(node, Text) && this.#isDrawn(node);
      return [...childrenOf(element)].some(isDrawn) ? undefined : 'nothing in it is drawn';
    }
    if (visibility !== 'visible') {
      const outermost = lineage.findLast((one) => this.styleOf(one).visibility === visibility);
      return `${tagOf(outermost ?? element)} has visibility: ${visibility}`;
    }
    const closed = lineage.slice(1).find((one) => one.matches('details:not([open]), select'));
    return closed ? `${tagOf(closed)} is closed` : 'it is not drawn';
  }

  whyHidden(element: Element): string | undefined {
    const undrawn = this.whyUndrawn(element);
    if (undrawn) return undrawn;
    const transparent = this.#transparentAncestorOf(element);
    if (transparent) return `${tagOf(transparent)} has opacity: 0`;
    const rect = element.getBoundingClientRect();
    const reason = hasArea(rect) ? this.#clipping.whyClipped(rect, element) : 'it has no size';
    // Its content may overflow it, or be placed elsewhere.
    const isShown = (node: Node): boolean =>
      isA(node, Element) ? !this.whyHidden(node) : isA(node, Text) && this.isTextShown(node);
    return reason && ![...childrenOf(element)].some(isShown) ? reason : undefined;
  }

  /** What a person sees in its place: itself, an option's select, or the label or box of a restyled input. */
  visibleElementFor(element: Element): Element | undefined {
    if (!this.whyHidden(element)) return element;
    // Its select shows it at a click.
    const select = element.localName === 'option' && element.closest('select');
    if (select)
      return [element, element.parentElement!].every(
        (one) => this.takesSpace(one) && !one.hasAttribute('hidden'),
      )
        ? this.visibleElementFor(select)
        : undefined;
    if (!element.matches(RESTYLED)) return undefined;
    const label = [...((element as HTMLInputElement).labels ?? [])].find(
      (one) => !this.whyHidden(one),
    );
    if (label) return label;
    const rect = element.getBoundingClientRect();
    const isOverlay =
      this.#transparentAncestorOf(element) === element &&
      !this.whyUndrawn(element) &&
      rect.width > 1;
    const holder = parentOf(element)!;
    const isOverStandIn =
      isOverlay && holder.childElementCount > 1 && !this.#clipping.whyClipped(rect, element);
    return isOverStandIn ? element : undefined;
  }

  isTextShown(text: Text): boolean {
    if (!this.#shownTexts.has(text)) this.#shownTexts.set(text, this.#measureText(text));
    return this.#shownTexts.get(text)!;
  }

  #measureText(text: Text): boolean {
    const parent = parentOf(text);
    if (
      !parent ||
      !this.#isDrawn(text) ||
      this.#transparentAncestorOf(parent) ||
      this.#hasTransparentText(parent)
    )
      return false;
    return !this.#clipping.whyClipped(this.#rectOf(text), parent);
  }

  #isDrawn(text: Text): boolean {
    const parent = parentOf(text);
    if (!parent || !/\S/.test(text.data) || this.styleOf(parent).visibility !== 'visible')
      return false;
    let holder: Element | null = parent;
    while (holder && this.styleOf(holder).display === 'contents') holder = parentOf(holder);
    const isShut =
      holder?.matches('details:not([open])') ||
      (holder && this.styleOf(holder).contentVisibility === 'hidden');
    return !isShut && holder?.checkVisibility() === true && hasArea(this.#rectOf(text));
  }

  #rectOf(text: Text): DOMRect {
    if (!this.#textRects.has(text)) {
      range ??= document.createRange();
      range.selectNodeContents(text);
      this.#textRects.set(text, range.getBoundingClientRect());
    }
    return this.#textRects.get(text)!;
  }

  /** A transparent colour, with no gradient, shadow or outline in its place. */
  #hasTransparentText(element: Element): boolean {
    const style = this.styleOf(element);
    if (!/^rgba\(.*, 0\)$|\/ 0\)$/.test(style.webkitTextFillColor) || isA(element, SVGElement))
      return false;
    const { textShadow, webkitTextStrokeWidth } = style;
    const hasGradient = lineageOf(element).some((one) =>
      this.styleOf(one).backgroundClip.includes('text'),
    );
    return !hasGradient && textShadow === 'none' && !parseFloat(webkitTextStrokeWidth);
  }

  /** The nearest element, from this one up, that is fully transparent. */
  #transparentAncestorOf(element: Element): Element | undefined {
    if (!this.#transparentAncestors.has(element)) {
      const { opacity, filter } = this.styleOf(element);
      // QUnit's "Hide container" is not the app's doing.
      const fades =
        (opacity === '0' || filter.includes('opacity(0)')) &&
        element.id !== 'ember-testing-container';
      const parent = isOnTop(element) ? null : parentOf(element);
      this.#transparentAncestors.set(
        element,
        fades ? element : parent ? this.#transparentAncestorOf(parent) : undefined,
      );
    }
    return this.#transparentAncestors.get(element);
  }
}
