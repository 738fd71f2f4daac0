// The error and the description that belong to a field.
import {
  check,
  containsText,
  currentPage,
  listOf,
  plainText,
  quote,
  quoteLabel,
  shownText,
  type Target,
} from '@ember-yadda/core/step-kit';
import { holderOf, referencedBy } from '../page/holders.ts';
import { FIELDS, stateHolderIn, STATES } from '../page/states.ts';
import { notEmpty } from './check.ts';
import { checkShown } from './matches.ts';

const MARKED_AS_ERROR = '[role=alert], [class*=error i], [class*=invalid i], [class*=danger i]';

const shownTexts = (elements: Element[]): string[] =>
  elements
    .flatMap((one) => shownText(one))
    .map(plainText)
    .filter(Boolean);

/** A hint is tied to its field in the same way, and so counts only while the field is invalid and has no other. */
function errorsOf(field: HTMLElement): string[] {
  const isInvalid = STATES.invalid.isIn(field);
  const described = referencedBy(field, 'aria-describedby');
  const marked = described.flatMap((one) =>
    one.matches(MARKED_AS_ERROR) ? one : [...one.querySelectorAll(MARKED_AS_ERROR)],
  );
  const plain = shownTexts([...referencedBy(field, 'aria-errormessage'), ...marked]);
  const native = (field as HTMLInputElement).validationMessage;
  return [
    ...(plain.length === 0 && isInvalid ? shownTexts(described) : plain),
    ...(native ? [native] : []),
  ];
}

/** A description may be for a screen reader alone. */
function descriptionsOf(element: HTMLElement): string[] {
  const parts = referencedBy(element, 'aria-describedby').map(({ textContent }) => textContent);
  const own = parts.length > 0 ? parts.join(' ') : (element.ariaDescription ?? element.title);
  return [plainText(own)].filter(Boolean);
}

/** The largest element around it that holds no other field. */
function wrapperOf(element: HTMLElement): HTMLElement {
  const parent = element.parentElement;
  const others = [...(parent?.querySelectorAll(FIELDS) ?? [])].filter(
    (one) => !element.contains(one),
  );
  return parent && others.length === 0 && !element.matches('form') ? wrapperOf(parent) : element;
}

export function checkMessage(target: Target, negated: boolean, kind: string, text: string): void {
  const [wanted, subject] = [notEmpty(plainText(text)), quoteLabel(target.label)];
  const found =
    kind === 'error' ? stateHolderIn(target, 'invalid').element() : target.preferring().element();
  const element = found.hasAttribute('aria-describedby')
    ? found
    : (holderOf(found, FIELDS) ?? found);
  checkShown(element, target.label);
  const messages = [...new Set((kind === 'error' ? errorsOf : descriptionsOf)(element))];
  const has = (one: string): boolean => containsText(one, wanted);
  const isUntied =
    !messages.some(has) &&
    !descriptionsOf(element).some(has) &&
    [...currentPage().shownIn(wrapperOf(element))].some(has);
  if (isUntied)
    throw new Error(
      `${quote(text)} is shown beside ${subject}, but no aria-describedby or aria-errormessage links the two. To check the text alone, write: I should ${negated ? 'NOT ' : ''}see ${quote(text)}`,
    );
  check(messages.some(has), negated, {
    subject,
    claim: `have the ${kind} ${quote(text)}`,
    found: `it has ${listOf(messages.map(quote))}`,
  });
}
