import { selfOrSingle } from './single.ts';

/**
 * The element if it has the class, or else the one element in it that does. Throws otherwise.
 * @example findSelfOrChild(findSingleByLabel('the Author-Field'), 'dropdown-trigger');
 */
export function findSelfOrChild(element: Element, className: string): HTMLElement {
  return selfOrSingle(element, `.${CSS.escape(className)}`, `element of class "${className}"`);
}
