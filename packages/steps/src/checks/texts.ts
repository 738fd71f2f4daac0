// Checks of one element's text.
import type { LabelMatch } from '@ember-yadda/core';
import {
  check,
  currentPage,
  describeElement,
  findOutsideRoot,
  plainText,
  quote,
  quoteLabel,
  shownText,
  single,
  whyHidden,
} from '@ember-yadda/core/step-kit';
import { getRootElement } from '@ember/test-helpers';
import { hasValue } from '../page/controls.ts';
import { checkEqual } from './check.ts';

type Tidy = (text: string) => string;
type Reading = { holds: boolean; actual: string; hidden?: string };

const EXCERPT = 300;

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

function excerptOf(text: string, around: number): string {
  const start = Math.max(0, Math.min(around - EXCERPT / 2, text.length - EXCERPT));
  return quote(
    `${start > 0 ? '…' : ''}${text.slice(start, start + EXCERPT)}${start + EXCERPT < text.length ? '…' : ''}`,
  );
}

/** Why a text that the markup has is not seen. */
function explainUnseen(scope: Element, text: string): string | undefined {
  const holder = [scope, ...scope.querySelectorAll(':not(script, style)')].findLast((one) =>
    plainText(one.textContent).includes(text),
  );
  const reason = holder && whyHidden(holder);
  return reason && `it is hidden: ${reason}`;
}

/** Looks for a part of what is shown, in the element or on the whole page. */
export function checkSeen(written: string, negated: boolean, match?: LabelMatch): void {
  const text = plainText(written);
  if (text === '')
    throw new Error(
      'The expected text is empty, so this check could never fail. Put something between the quotes.',
    );
  const scope = match ? single(match) : (getRootElement() as Element);
  const has = (shown: string): boolean => shown.includes(text);
  const readings =
    match && hasValue(scope) && !whyHidden(scope) && scope.type !== 'password'
      ? [plainText(scope.value)]
      : shownText(scope).map(plainText);
  const holds = readings.some(has);
  const outside =
    holds || match
      ? undefined
      : findOutsideRoot().find((part) => shownText(part).map(plainText).some(has));
  if (outside)
    throw new Error(
      `${quote(text)} is shown in ${describeElement(outside)}, which lies outside the test root.`,
    );
  if (!match && !scope.hasChildNodes())
    throw new Error(
      'Nothing to check: the page is empty. Has a step visited a URL or rendered anything?',
    );
  if (holds !== negated) return;
  const shown = readings.find(has) ?? readings[0]!;
  const near = shown.toUpperCase().indexOf(text.slice(0, holds ? undefined : 6).toUpperCase());
  const found =
    (holds ? undefined : explainUnseen(scope, text)) ?? `it shows ${excerptOf(shown, near)}`;
  check(holds, negated, {
    subject: match ? quoteLabel(match[1]) : 'the page',
    claim: `show ${quote(text)}`,
    found,
  });
}
