import type { LabelMatch } from '../../shared/labels/label-match.ts';
import { failedCheck } from '../../shared/steps/check.ts';
import { quoteLabel } from '../../shared/text/quoted.ts';
import { descendantsOf, lineageOf } from '../dom/flat-tree.ts';
import { rememberLabel } from './subject.ts';
import { explainLookup } from './explain-lookup.ts';
import { lookupOf } from './find-by-label.ts';
import { isRecorded } from './label-lookups.ts';
import type { LabelRules } from './label-rules.ts';
import { isA } from '../dom/frames.ts';

const TEXTLESS = ['button', 'checkbox', 'file', 'hidden', 'image', 'radio', 'reset', 'submit'];
const FIELDS = `textarea, select, input:not(${TEXTLESS.map((type) => `[type=${type}]`).join()})`;
const EDITORS = '[contenteditable]:not([contenteditable=false])';

/** For an action, one that is inert does not count beside one that is not. */
function usableIn(match: LabelMatch): HTMLElement[] {
  const [elements] = match;
  if (elements.length < 2 || !lookupOf(match)?.isForAction) return elements;
  const modal = descendantsOf(document).findLast((one) => one.matches(':modal'));
  const usable = elements.filter((element) => {
    const barrier = lineageOf(element).find((one) => one === modal || one.hasAttribute('inert'));
    return barrier === modal && !barrier?.hasAttribute('inert');
  });
  return usable.length > 0 ? usable : elements;
}

/**
 * The one element that a label has found. Throws if there are none or several.
 * @example 'When I rate $element'(match) { single(match).click(); }
 */
export function single(match: LabelMatch): HTMLElement {
  const [elements, label] = match;
  const [only, another] = usableIn(match);
  if (only && !another) return rememberLabel(only, label);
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

/** A bare name may be that of a field and of a button too. The step tells which is meant. */
export function singlePreferring(match: LabelMatch, preferred?: string): HTMLElement {
  const [[, label, selector], elements] = [match, usableIn(match)];
  const isBareName = /(?:^| ):name\("(?:[^"\\]|\\.)*"\)$/.test(selector);
  const fitting = preferred && isBareName ? elements.filter((one) => one.matches(preferred)) : [];
  return fitting.length === 1 ? rememberLabel(fitting[0]!, label) : single(match);
}

export function selfOrSingleIn(
  element: Element,
  rules: LabelRules,
  selector: string,
  what: string,
): HTMLElement {
  if (element.matches(selector)) return element as HTMLElement;
  const inLight = [...element.querySelectorAll(selector)];
  const looksDeep = rules.entersShadowRoots && inLight.length === 0;
  const inside = looksDeep
    ? descendantsOf(element).filter((one) => one.matches(selector))
    : inLight;
  if (inside.length === 1) return inside[0] as HTMLElement;
  throw new Error(
    `Expected the <${element.localName}> to be or contain exactly one ${what}, but it contains ${inside.length}.`,
  );
}

export function editableIn(element: Element, rules: LabelRules, orEditor = true): HTMLElement {
  if (orEditor && isA(element, HTMLElement) && element.isContentEditable) return element;
  return selfOrSingleIn(
    element,
    rules,
    orEditor ? `${FIELDS}, ${EDITORS}` : FIELDS,
    'editable element',
  );
}
