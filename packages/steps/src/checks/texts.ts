// Checks of one element's text.
import type { LabelMatch } from '@ember-yadda/core';
import { check, currentPage, quote, quoteLabel, single } from '@ember-yadda/core/step-kit';
import { hasValue } from '../page/controls.ts';
import { checkEqual } from './check.ts';

type Tidy = (text: string) => string;
type Reading = { holds: boolean; actual: string; hidden?: string };

const subjectOf = ([, label]: LabelMatch): string => `the text of ${quoteLabel(label)}`;

/** Whether any way to read the element fits. The rest is worked out only for a check that fails. */
function read(element: HTMLElement, fits: (text: string) => boolean, negated: boolean): Reading {
  const page = currentPage();
  let holds = false;
  for (const text of page.textsOf(element)) if ((holds = fits(text))) break;
  if (holds !== negated) return { holds, actual: '' };
  const [[actual = ''], reason] = [page.textsOf(element), page.whyUnreadable(element)];
  return { holds, actual, hidden: reason && `it is not shown: ${reason}` };
}

/** @param tidy What is done to both sides first. */
export function checkText(
  match: LabelMatch,
  negated: boolean,
  text: string,
  tidy: Tidy = String,
): void {
  const [element, subject] = [single(match), subjectOf(match)];
  const expected = tidy(hasValue(element) ? text : currentPage().normalize(text));
  const { holds, actual, hidden } = read(element, (one) => tidy(one) === expected, negated);
  if (holds || negated || hidden)
    check(holds, negated, { subject, claim: `be ${quote(expected)}`, found: hidden });
  else checkEqual(tidy(actual), false, expected, subject);
}

export function checkTextFits(
  match: LabelMatch,
  negated: boolean,
  claim: string,
  fits: (text: string) => boolean,
  tidy: Tidy = String,
): void {
  const { holds, actual, hidden } = read(single(match), (one) => fits(tidy(one)), negated);
  const found = hidden ?? `it is ${quote(tidy(actual))}`;
  check(holds, negated, { subject: subjectOf(match), claim, found });
}
