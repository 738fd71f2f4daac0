import { getRootElement } from '@ember/test-helpers';
import { nearest } from '../../shared/text/nearest.ts';
import { collapse } from '../../shared/text/wording.ts';
import { isA } from '../dom/frames.ts';

/**
 * The control of the one `<label>` with this text, whether the label wraps it or names it in `for`.
 * @example findInputForLabelWithText('Remember me').checked;
 */
export function findInputForLabelWithText(
  text: string,
  parent: ParentNode = getRootElement(),
): HTMLInputElement {
  const labels = isA(parent, HTMLLabelElement) ? [parent] : [...parent.querySelectorAll('label')];
  const wanted = collapse(text);
  const matching = labels.filter((label) => captionOf(label) === wanted);
  const [label] = matching;
  if (!label || matching.length > 1) {
    const offers = label ? [] : nearest(wanted, labels.map(captionOf), 5);
    throw new Error(
      `Expected one <label> with the text "${text}", but found ${matching.length}.` +
        (offers.length > 0 ? ` Nearest: "${offers.join('", "')}".` : ''),
    );
  }
  if (!label.control) {
    throw new Error(
      `The <label> "${text}" neither wraps an input nor names one in "for". Put the input inside the label, or set "for" to the id of the input.`,
    );
  }
  return label.control as HTMLInputElement;
}

/** A label's text, without that of a `<select>` or `<textarea>` in it. */
function captionOf(label: HTMLLabelElement): string {
  const copy = label.cloneNode(true) as HTMLLabelElement;
  for (const control of copy.querySelectorAll('select, textarea')) control.remove();
  return collapse(copy.textContent);
}
