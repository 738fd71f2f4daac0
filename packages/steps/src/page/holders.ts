// From the element that a label has found, to the one that has the state or value which a step is about.
import { isTag } from './controls.ts';

export const withRoles = (roles: string): string =>
  roles
    .split(' ')
    .map((role) => `[role=${role}]`)
    .join();

const CONTROLS = `a[href], button, input, option, select, summary, textarea, ${withRoles(
  'button checkbox link menuitem menuitemcheckbox menuitemradio option radio slider spinbutton switch tab textbox treeitem',
)}`;

export const outermost = (elements: HTMLElement[]): HTMLElement[] =>
  elements.filter((one) => !elements.some((other) => other !== one && other.contains(one)));

/**
 * The element if it fits, or else the control that it labels or is the caption of, or the one
 * element in it that fits. A control stands for nothing but itself.
 */
export function holderOf(element: HTMLElement, selector: string): HTMLElement | undefined {
  if (element.matches(selector)) return element;
  const around = element.closest<HTMLElement>(`${CONTROLS}, label`);
  const control = around && isTag(around, 'label') ? around.control : around;
  if (control) return control.matches(selector) ? control : undefined;
  const inside = [...(element.shadowRoot ?? element).querySelectorAll<HTMLElement>(selector)];
  const [holder, another] = outermost(inside);
  return another ? undefined : holder;
}

/** The elements that an attribute such as `aria-describedby` names. */
export function referencedBy(element: Element, attribute: string): HTMLElement[] {
  const tree = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => tree.getElementById(id) ?? []);
}
