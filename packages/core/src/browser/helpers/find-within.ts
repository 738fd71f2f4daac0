// From an element that a label has found, to the one in it that a step is about.
import { roleNamed } from '../../shared/labels/roles.ts';
import { descendantsOf } from '../dom/flat-tree.ts';
import { withAriaCaches } from '../dom/roles.ts';
import { Visibility } from '../dom/visibility.ts';
import { withRole } from '../lookup/find-by-words.ts';
import { editableIn, selfOrSingleIn } from '../lookup/single.ts';
import { currentPage } from '../page/current-page.ts';

/**
 * The element if it fits the selector, or else the one element in it that does. Throws otherwise.
 * @param what Names such an element in the error.
 * @example selfOrSingle(target.element(), 'input[type=range]', 'slider');
 */
export function selfOrSingle(element: Element, selector: string, what = selector): HTMLElement {
  return selfOrSingleIn(element, currentPage().labelRules, selector, what);
}

/**
 * The element if it has the class, or else the one element in it that does. Throws otherwise.
 * @example findSelfOrChild(findSingleByLabel('the Author-Field'), 'dropdown-trigger');
 */
export function findSelfOrChild(element: Element, className: string): HTMLElement {
  return selfOrSingle(element, `.${CSS.escape(className)}`, `element of class "${className}"`);
}

/**
 * The element if it takes text, or else the one element in it that does. Throws otherwise.
 * @example findEditable(findSingleByLabel('the Title-Field'));
 */
export function findEditable(element: Element, includeContentEditable = true): HTMLElement {
  return editableIn(element, currentPage().labelRules, includeContentEditable);
}

/**
 * The shown elements of a role, among an element and those in it.
 * @example findAllByRole('list item', menu);
 */
export function findAllByRole(role: string, element: Element): HTMLElement[] {
  const known = roleNamed(role);
  if (!known)
    throw new Error(`"${role}" is not a role. Use an ARIA role, such as "button" or "list item".`);
  const candidates = [element, ...descendantsOf(element)];
  return withAriaCaches(() => withRole(candidates, known, new Visibility())) as HTMLElement[];
}
