import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { failedCheck } from '../../shared/steps/check.ts';
import { quoteLabel } from '../../shared/text/quoted.ts';
import { descendantsOf } from '../page/flat-tree.ts';
import { isRealistic } from '../scenario/realism.ts';
import { notingLabel } from '../lookup/subject.ts';
import { explainLookup } from '../lookup/explain-lookup.ts';
import { isRecorded } from '../lookup/label-lookups.ts';

/**
 * The one element that a label has found. Throws if there are none or several.
 * @example 'When I rate $element'(match) { single(match).click(); }
 */
export function single(match: LabelMatch): HTMLElement {
  const [elements, label] = match;
  if (elements[0] && elements.length === 1) return notingLabel(elements[0], label);
  const lines = isRecorded(match) ? [] : explainLookup(match);
  throw failedCheck(
    `Expected one element for ${quoteLabel(label)}, but found ${elements.length}.` +
      lines
        .map(
          ([heading, text]) =>
            `\n  ${`${heading}:`.padEnd(11)} ${text.replaceAll('\n', `\n${' '.repeat(14)}`)}`,
        )
        .join(''),
  );
}

/**
 * The element if it fits the selector, or else the one element in it that does. Throws otherwise.
 * @param what Names such an element in the error.
 * @example selfOrSingle(single(match), 'input[type=range]', 'slider');
 */
export function selfOrSingle(element: Element, selector: string, what = selector): HTMLElement {
  if (element.matches(selector)) return element as HTMLElement;
  const inLight = [...element.querySelectorAll(selector)];
  const looksDeep = isRealistic() && inLight.length === 0;
  const inside = looksDeep
    ? descendantsOf(element).filter((one) => one.matches(selector))
    : inLight;
  if (inside.length === 1) return inside[0] as HTMLElement;
  throw new Error(
    `Expected the <${element.localName}> to be or hold one ${what}, but it holds ${inside.length}.`,
  );
}
