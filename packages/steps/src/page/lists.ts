// Reads the items of a list, and tells the order in which a person reads elements.
import { describeElement, findAllByRole, whyHidden } from '@ember-yadda/core/step-kit';
import { holderOf, outermost, withRoles } from './holders.ts';

export const LISTS = `ul:not([role=none], [role=presentation]), ol, menu, ${withRoles('feed list listbox menu menubar tablist tree')}`;

/** Those of its own, and not of a list in it. */
export function itemsOf(list: HTMLElement): HTMLElement[] {
  const roles =
    list.role === 'feed' ? ['article'] : ['list item', 'option', 'menu item', 'tab', 'tree item'];
  const all = roles.flatMap((role) => findAllByRole(role, list)).filter((one) => one !== list);
  const own = outermost(all);
  // Its children may have a role that makes them no items, and are there all the same.
  const children = [...list.children].filter((one) => own.length === 0 && !whyHidden(one));
  return [...own, ...(children as HTMLElement[])].sort(compareOrder);
}

/** Throws unless the element is or holds one list, which is shown unless it is empty. */
export function listIn(element: HTMLElement): HTMLElement {
  const list = holderOf(element, LISTS);
  if (!list)
    throw new Error(`Expected ${describeElement(element)} to be or contain exactly one list.`);
  const hasItems = [...list.children].some((one) => getComputedStyle(one).display !== 'none');
  const reason = hasItems && whyHidden(list);
  if (reason) throw new Error(`The list is not shown: ${reason}.`);
  return list;
}

/** Below zero if `a` comes first on the screen. Where the layout leaves that open, the markup tells. */
export function compareOrder(a: Element, b: Element): number {
  const [first, second] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  const apart = (start: 'top' | 'left', end: 'bottom' | 'right'): number =>
    Number(second[end] <= first[start] + 1) - Number(first[end] <= second[start] + 1);
  const down = apart('top', 'bottom');
  const along = apart('left', 'right') * (getComputedStyle(a).direction === 'rtl' ? -1 : 1);
  // One that is higher and further on may end a row, or begin the next column.
  if (down + along !== 0) return down + along;
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
