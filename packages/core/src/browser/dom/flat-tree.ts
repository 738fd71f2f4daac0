// The page as it is drawn: with open shadow roots in place, and slots filled.
import { cornerOf, documentIn, frameAround, isA } from './frames.ts';

export function parentOf(node: Element | Text): Element | null {
  return (
    node.assignedSlot ??
    node.parentElement ??
    (node.parentNode as ShadowRoot | null)?.host ??
    (node.parentNode === node.ownerDocument ? frameAround(node) : null) ??
    null
  );
}

export function childrenOf(node: ParentNode): Iterable<Node> {
  const assigned = isA(node, HTMLSlotElement) ? node.assignedNodes() : [];
  return assigned.length > 0 ? assigned : ((node as Element).shadowRoot ?? node).childNodes;
}

/** The element, then its ancestors. */
export function lineageOf(element: Element): Element[] {
  const lineage: Element[] = [];
  for (let at: Element | null = element; at; at = parentOf(at)) lineage.push(at);
  return lineage;
}

export function isWithin(inner: Element, outer: Element): boolean {
  return outer.contains(inner) || lineageOf(inner).includes(outer);
}

const isBoundary = (node: ParentNode): boolean =>
  Boolean((node as Element).shadowRoot) || (node as Element).localName === 'slot';

function collect(node: ParentNode, found: Element[]): Element[] {
  const unslotted = (node as Element).shadowRoot
    ? [...node.children].filter((one) => !one.assignedSlot)
    : [];
  for (const child of [...childrenOf(node), ...unslotted]) {
    if (!isA(child, Element)) continue;
    found.push(child);
    collect(child, found);
  }
  return found;
}

/** In page order. Those that no slot takes are among them, though they are not drawn. */
export function descendantsOf(scope: ParentNode): Element[] {
  const all = Array.from(scope.querySelectorAll('*'));
  return isBoundary(scope) || all.some(isBoundary) ? collect(scope, []) : all;
}

export function focusedElement(): Element | null {
  let focused = document.activeElement;
  for (let inner; focused && (inner = (focused.shadowRoot ?? documentIn(focused))?.activeElement);)
    focused = inner;
  return focused;
}

export function elementAt({ x, y }: { x: number; y: number }, within = document): Element | null {
  let hit = within.elementFromPoint(x, y);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(x, y)) && inner !== hit;) hit = inner;
  const content = hit && documentIn(hit);
  if (!content) return hit;
  const corner = cornerOf(hit!);
  return elementAt({ x: x - corner.x, y: y - corner.y }, content) ?? hit;
}
