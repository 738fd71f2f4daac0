// The page as it is drawn: with open shadow roots in place, and slots filled.

export function parentOf(node: Element | Text): Element | null {
  return (
    node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null
  );
}

export function childrenOf(node: ParentNode): Iterable<Node> {
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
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
    if (!(child instanceof Element)) continue;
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
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

export function elementAt({ x, y }: { x: number; y: number }): Element | null {
  let hit = document.elementFromPoint(x, y);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(x, y)) && inner !== hit;) hit = inner;
  return hit;
}
