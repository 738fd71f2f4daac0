// Roles and names. ivya computes them by the standards; the rest is where a person would differ.
import {
  beginAriaCaches,
  endAriaCaches,
  getAriaRole,
  getElementAccessibleName,
} from '../libraries.ts';
import type { Role } from '../../shared/labels/roles.ts';
import { descendantsOf, lineageOf } from './flat-tree.ts';
import { plainText, readText } from './shown-text.ts';
import type { Visibility } from './visibility.ts';

const NATIVE_FIELDS =
  'textarea, select, input:not([type=hidden], [type=button], [type=submit], [type=reset], [type=image]), ' +
  '[contenteditable]:not([contenteditable=false])';
const FIELD_ROLES =
  'checkbox combobox listbox radio radiogroup searchbox slider spinbutton switch textbox'.split(
    ' ',
  );
const OTHER_CONTROLS =
  'button link menuitem menuitemcheckbox menuitemradio option tab treeitem'.split(' ');

export function roleOf(element: Element): string | null {
  if (!element.hasAttribute('role')) {
    const { localName } = element;
    // The standard wants a name of a form, and ivya a `scope` of a header.
    if (localName === 'form' || localName === 'search') return localName;
    if (localName === 'summary') return 'button';
    if (localName === 'th' && !element.hasAttribute('scope'))
      return element.closest('thead') || !element.parentElement?.querySelector(':scope > td')
        ? 'columnheader'
        : 'rowheader';
  }
  return getAriaRole(element);
}

export function isField(element: Element): boolean {
  return element.matches(NATIVE_FIELDS) || FIELD_ROLES.includes(element.getAttribute('role') ?? '');
}

export function isControl(element: Element): boolean {
  if (element.localName === 'option') return false;
  return OTHER_CONTROLS.includes(roleOf(element) ?? '') || isField(element);
}

export function hasRole(element: Element, { aria, css }: Role): boolean {
  const [first] = aria;
  if (first === 'any' || (css !== undefined && element.matches(css))) return true;
  if (first === 'field' || first === 'control')
    return (first === 'field' ? isField : isControl)(element);
  return first !== undefined && aria.includes(roleOf(element) ?? '');
}

export function isAriaHidden(element: Element): boolean {
  return lineageOf(element).some((one) => one.getAttribute('aria-hidden') === 'true');
}

/** Icon fonts put their glyphs into names. */
const withoutGlyphs = (text: string): string => plainText(text.replace(/\p{Co}/gu, ''));

function accessibleName(element: Element): string {
  // One that is hidden has a name only with its hidden parts.
  const name =
    getElementAccessibleName(element, false) ||
    (isUnexposed(element) ? getElementAccessibleName(element, true) : '');
  return withoutGlyphs(name);
}

function isUnexposed(element: Element): boolean {
  return !element.checkVisibility({ visibilityProperty: true }) || isAriaHidden(element);
}

/**
 * What a person might call it, the best first.
 * @param isWorthReading Spares a search the text of elements that cannot have what it looks for.
 */
export function namesOf(
  element: Element,
  visibility: Visibility,
  isWorthReading: (holder: Element) => boolean = () => true,
): string[] {
  const name = accessibleName(element);
  if (isField(element)) {
    const labels = [...((element as HTMLInputElement).labels ?? [])]
      .filter(isWorthReading)
      .map((label) => readText(label, visibility, { isLeftOut: (one) => one === element })[0]);
    const hints = ['aria-label', 'placeholder', 'aria-placeholder'].map(
      (one) => element.getAttribute(one) ?? '',
    );
    return [name, ...labels, ...hints.map(plainText)].filter(Boolean);
  }
  if (name !== '') return [name];
  if (!isWorthReading(element)) return [];
  // Otherwise `NO "Saved" alert` could not fail: an alert takes no name from its text.
  const heading = descendantsOf(element).find(
    (one) => roleOf(one) === 'heading' && !visibility.whyHidden(one),
  );
  return [heading, element].map((one) => (one ? readText(one, visibility)[0] : '')).filter(Boolean);
}

/** Lets ivya keep what it computes, for one look at the page. */
export function withAriaCaches<Result>(look: () => Result): Result {
  beginAriaCaches();
  try {
    return look();
  } finally {
    endAriaCaches();
  }
}
