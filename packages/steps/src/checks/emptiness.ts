// Whether an element is empty: a field has no value, a list no items, and anything else shows nothing.
import { currentPage, describeElement, quote, shownText } from '@ember-yadda/core/step-kit';
import { CHECKABLE, stateOf } from '../page/checkable.ts';
import { bodyRowsIn, TABLE } from '../page/grid.ts';
import { holderOf } from '../page/holders.ts';
import { itemsOf, listIn, LISTS } from '../page/lists.ts';
import { FIELDS } from '../page/states.ts';
import { valuesOf } from '../page/values.ts';
import { checkShown } from './matches.ts';

const SEEN_WITHOUT_TEXT = 'img, svg, canvas, video, iframe, input, select, textarea, button';

function inContainer(container: HTMLElement, label: string): string | undefined {
  if (container.matches(TABLE)) return bodyRowsIn(container).length > 0 ? 'it has rows' : undefined;
  if (container.matches(LISTS))
    return itemsOf(listIn(container)).length > 0 ? 'it has items' : undefined;
  checkShown(container, label);
  if (container.matches(CHECKABLE))
    throw new Error(
      `${describeElement(container)} is checked or unchecked, never empty. Write: should NOT be checked`,
    );
  const [value] = valuesOf(container);
  return value === '' ? undefined : `its value is ${quote(value)}`;
}

function onScreen(element: HTMLElement, label: string): string | undefined {
  // An element with nothing in it has no size, and may be hidden for that very reason.
  if (element.textContent.trim() !== '' && !element.checkVisibility()) checkShown(element, label);
  const [text] = currentPage().textsOf(element);
  if (text) return `it shows ${quote(text)}`;
  const parts = [element, ...element.querySelectorAll('*')].filter((one) =>
    one.matches(SEEN_WITHOUT_TEXT),
  );
  const shown = parts.find((one) => !currentPage().whyHidden(one));
  return shown && `it shows ${describeElement(shown)}`;
}

/** A form has its labels whatever has been entered, so only its fields count. */
function inForm(form: HTMLElement, label: string): string | undefined {
  checkShown(form, label);
  const filled = [...form.querySelectorAll<HTMLElement>(FIELDS)].find(
    (field) =>
      !currentPage().whyUnreadable(field) &&
      (field.matches(CHECKABLE) ? stateOf(field) === true : valuesOf(field)[0] !== ''),
  );
  return filled && `${describeElement(filled)} is filled in`;
}

/** What the element holds, in words. None if it is empty. */
export function contentOf(element: HTMLElement, label: string): string | undefined {
  if (element.matches('form, fieldset')) return inForm(element, label);
  const container = holderOf(element, `${FIELDS}, ${LISTS}, ${TABLE}`);
  if (!container) return onScreen(element, label);
  const content = inContainer(container, label);
  if (content || container === element || !element.contains(container)) return content;
  const captions = [container, ...((container as HTMLInputElement).labels ?? [])];
  const rest = captions.reduce(
    (text, one) => text.replace(shownText(one)[0], ''),
    shownText(element)[0],
  );
  if (rest.trim() === '') return undefined;
  throw new Error(
    `The element shows ${quote(rest.trim())}, but ${describeElement(container)} inside it is empty, so it is unclear which to check. Name the element that you mean.`,
  );
}
