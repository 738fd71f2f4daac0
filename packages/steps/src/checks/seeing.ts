// The check that a text is shown, in an element or anywhere on the page.
import type { LabelMatch } from '@ember-yadda/core';
import {
  check,
  containsText,
  counted,
  countText,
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
import { matches } from './operators.ts';

const EXCERPT = 300;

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

/** A name in quotes finds a heading, while `in "Reviews"` is about all that the heading stands over. */
function scopeOf(match: LabelMatch): Element {
  const element = single(match);
  const [, name, outer = ''] = /^((?:the )?"[^"]*")( in .+)?$/.exec(match[1]) ?? [];
  const isCaption =
    name && element.closest('h1, h2, h3, h4, h5, h6, [role=heading], legend, caption');
  const holders = isCaption ? currentPage().find(`${name} element${outer}`).all() : [];
  return holders.find((one) => one.contains(element)) ?? element;
}

/** The shown element that a text such as `.banner` stands for, if it plainly is CSS. */
function findByCss(text: string, scope: Element): Element | undefined {
  if (!/^[\w-]*[.#[]/.test(text) || !CSS.supports(`selector(${text})`)) return undefined;
  return [...scope.querySelectorAll(text)].find((one) => !whyHidden(one));
}

function readingsOf(scope: Element, isNamed: boolean): Iterable<string> {
  const isField = isNamed && hasValue(scope) && !whyHidden(scope) && scope.type !== 'password';
  return isField ? [plainText(scope.value)] : currentPage().shownIn(scope);
}

/** Looks for a part of what is shown, in the element or on the whole page. */
export function checkSeen(written: string | RegExp, negated: boolean, match?: LabelMatch): void {
  const wanted = typeof written === 'string' ? plainText(written) : written;
  const has = (shown: string): boolean =>
    typeof wanted === 'string' ? containsText(shown, wanted) : matches(shown, wanted);
  if (has(''))
    throw new Error(
      wanted === ''
        ? 'The expected text is empty, so this check could never fail. Put something between the quotes.'
        : `${quote(wanted)} matches an empty text, so this check could never fail. Make the pattern require at least one character.`,
    );
  const scope = match ? scopeOf(match) : (getRootElement() as Element);
  const text = typeof wanted === 'string' ? wanted : undefined;
  let [first, holding]: (string | undefined)[] = [];
  for (const reading of readingsOf(scope, match !== undefined)) {
    first ??= reading;
    if (has(reading)) holding = reading;
    if (holding !== undefined) break;
  }
  const byCss = holding === undefined && text !== undefined ? findByCss(text, scope) : undefined;
  const holds = holding !== undefined || byCss !== undefined;
  if (!holds && !match) doubtAbsence(scope, wanted, has);
  if (holds !== negated) return;
  const shown = holding ?? first!;
  const near = shown
    .toUpperCase()
    .indexOf((text ?? '').slice(0, holds ? undefined : 6).toUpperCase());
  const found =
    (byCss && `${describeElement(byCss)} matches it as a CSS selector`) ??
    (holds || text === undefined ? undefined : explainUnseen(scope, text)) ??
    `it shows ${excerptOf(shown, near)}`;
  check(holds, negated, {
    subject: match ? quoteLabel(match[1]) : 'the page',
    claim: `show ${text === undefined ? 'a text that matches ' : ''}${quote(wanted)}`,
    found,
  });
}

/** Counts a text in what is shown. Where the ways to read the page differ, the highest count is taken. */
export function checkTimesSeen(
  written: string,
  negated: boolean,
  times: number,
  match?: LabelMatch,
): void {
  const text = plainText(written);
  if (text === '' || times === 0) return checkSeen(written, times === 0 && !negated, match);
  const scope = match ? scopeOf(match) : (getRootElement() as Element);
  const counts = Array.from(readingsOf(scope, match !== undefined), (one) => countText(one, text));
  const count = Math.max(...counts);
  if (count === 0 && !match) doubtAbsence(scope, text, (shown) => containsText(shown, text));
  check(count === times, negated, {
    subject: match ? quoteLabel(match[1]) : 'the page',
    claim: `show ${quote(text)} ${counted(times, 'time')}`,
    found: negated ? undefined : `it shows it ${counted(count, 'time')}`,
  });
}

/** Throws where it proves nothing that the page does not show a text. */
function doubtAbsence(
  root: Element,
  wanted: string | RegExp,
  has: (shown: string) => boolean,
): void {
  const outside = findOutsideRoot().find((part) => shownText(part).map(plainText).some(has));
  if (outside)
    throw new Error(
      `${quote(wanted)} is shown in ${describeElement(outside)}, which is outside the test root (the element that the app renders into) and was there before this scenario began. An earlier test may have left it behind.`,
    );
  if (!root.hasChildNodes())
    throw new Error(
      'Nothing to check: the page is empty. Has a step visited a URL or rendered anything?',
    );
}
