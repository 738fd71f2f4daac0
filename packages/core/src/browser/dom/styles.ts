// Compares a CSS property with a value, however either is spelt.

export interface StyleComparison {
  holds: boolean;
  /** The values that the element has, for a message. */
  actual: string[];
}

/** The inline and the computed value of a CSS property, where it has them. */
function styleValues(element: HTMLElement, property: string): string[] {
  const styles = [element.style, getComputedStyle(element)];
  return [...new Set(styles.map((style) => style.getPropertyValue(property).trim()))].filter(
    Boolean,
  );
}

function compare(actual: string[], property: string, value: string): StyleComparison {
  return { holds: spellings(property, value).some((one) => actual.includes(one)), actual };
}

/** An inline value counts even if it is overridden. */
export function compareAnyStyle(
  element: HTMLElement,
  property: string,
  value: string,
): StyleComparison {
  return compare(styleValues(element, property), property, value);
}

/** Only the value in force counts. A width of `50%` has that value, and also its pixels. */
export function compareComputedStyle(
  element: HTMLElement,
  property: string,
  value: string,
): StyleComparison {
  const resolved = getComputedStyle(element).getPropertyValue(property).trim();
  const computed = CSS.supports(property, 'initial') && element.computedStyleMap?.().get(property);
  const actual = [...new Set([computed ? String(computed) : resolved, resolved])].filter(Boolean);
  return compare(actual, property, inPixels(element, value, property));
}

/** What a length in `em` or `rem` comes to on the element. */
function inPixels(element: HTMLElement, value: string, property: string): string {
  const sizeOf = (one: Element): number => parseFloat(getComputedStyle(one).fontSize);
  const own = sizeOf((property === 'font-size' && element.parentElement) || element);
  return value.replace(
    /(-?[\d.]+)(r?)em\b/g,
    (_all, length: string, isOfRoot: string) =>
      `${+(Number(length) * (isOfRoot ? sizeOf(document.documentElement) : own)).toFixed(4)}px`,
  );
}

/** These depend on the element, so what a probe computes says nothing about them. */
const RELATIVE = /var\(|inherit|unset|initial|revert|currentcolor|bolder|lighter/i;

/** The spellings that a value may have on the page: `0` as `0px`, `red` as `rgb(255, 0, 0)`. */
function spellings(property: string, value: string): string[] {
  if (!CSS.supports(property, value)) {
    throw new Error(`"${property}: ${value}" is not valid CSS.`);
  }
  const probed = property.endsWith('color') && CSS.supports('color', value) ? 'color' : property;
  const probe = document.head.appendChild(document.createElement('span'));
  probe.style.setProperty(probed, value);
  const [written = value, computed = written] = styleValues(probe, probed);
  probe.remove();
  const computesAlike = ['color', 'font-weight'].includes(probed) && !RELATIVE.test(value);
  return computesAlike ? [value, written, computed] : [value, written];
}
