/** The inline and the computed value of a CSS property, where it has them. */
export function styleValues(element: HTMLElement, property: string): string[] {
  const styles = [element.style, getComputedStyle(element)];
  return [...new Set(styles.map((style) => style.getPropertyValue(property).trim()))].filter(
    Boolean,
  );
}

/** The spellings that a value may have on the page: browsers compute `red` to `rgb(255, 0, 0)`. */
export function spellings(property: string, value: string): string[] {
  if (!CSS.supports(property, value)) {
    throw new Error(`"${property}: ${value}" is not valid CSS.`);
  }
  if (!property.endsWith('color') || !CSS.supports('color', value)) return [value];
  const probe = document.head.appendChild(document.createElement('span'));
  probe.style.color = value;
  const { color } = getComputedStyle(probe);
  probe.remove();
  // These depend on the element, so the probe's colour says nothing about them.
  return /var\(|inherit|unset|initial|revert|currentcolor/i.test(value) ? [value] : [value, color];
}
