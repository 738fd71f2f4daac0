/** The element if it matches, or else its one matching descendant. `what` names it in the error. */
export function selfOrDescendant(element: Element, selector: string, what: string): HTMLElement {
  if (element.matches(selector)) return element as HTMLElement;
  const inside = element.querySelectorAll<HTMLElement>(selector);
  if (inside[0] && inside.length === 1) return inside[0];
  throw new Error(
    `Expected the <${element.localName}> to be or hold one ${what}, but it holds ${inside.length}.`,
  );
}
