// The ways in which an element's text can be read. A check passes if one of them fits.
import { collapse, isRealistic, plainText, shownText, whyHidden } from '@ember-yadda/core/step-kit';

/** The first is the one that messages show. */
export type Readings = [string, ...string[]];

export function hasValue(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

function shownIn(element: HTMLElement): Readings {
  const isSelect = element instanceof HTMLSelectElement && !whyHidden(element);
  const shown: Readings = isSelect
    ? [collapse([...element.selectedOptions].map(({ label }) => label).join(' '))]
    : shownText(element);
  return [...shown, ...shown.map(plainText)];
}

/**
 * The untrimmed value of an input or textarea. Of any other element, what is shown, and without
 * `realistic` first of all the trimmed text of its markup.
 */
export function readingsOf(element: HTMLElement): Readings {
  if (hasValue(element)) return [isRealistic() && whyHidden(element) ? '' : element.value];
  if (isRealistic()) return shownIn(element);
  return [element.textContent.trim(), ...shownIn(element).filter(Boolean)];
}

/**
 * Whether any reading fits. Without `realistic` the markup's is tried first, and what is shown is
 * worked out only if that is needed, since it takes layout.
 */
export function someReading(element: HTMLElement, fits: (text: string) => boolean): boolean {
  if (!isRealistic() && !hasValue(element) && fits(element.textContent.trim())) return true;
  return readingsOf(element).some(fits);
}

/** For a failure that an empty text alone would not explain. */
export function remarkOnHidden(element: HTMLElement): string | undefined {
  const reason = isRealistic() && whyHidden(element);
  return reason ? `it is not shown: ${reason}` : undefined;
}
