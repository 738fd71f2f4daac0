// A label often names a wrapper or a caption, while a step is about the control.
import { descendantsOf, lineageOf } from './flat-tree.ts';

const CONTROLS =
  'button, input:not([type=hidden]), select, textarea, fieldset, option, a[href], summary, ' +
  '[contenteditable], [tabindex], [aria-disabled]';

/** The one control inside a wrapper. For any other element, the element itself. */
export function controlOf(element: HTMLElement): HTMLElement {
  const inside = element.matches(CONTROLS)
    ? []
    : descendantsOf(element).filter((one) => one.matches(CONTROLS));
  return inside.length === 1 ? (inside[0] as HTMLElement) : element;
}

/** In a disabled `<fieldset>` only the controls are disabled, and they match by themselves. */
export function isNativelyDisabled(element: Element): boolean {
  return lineageOf(element).some((one) =>
    one.matches(one === element ? ':disabled' : ':disabled:not(fieldset)'),
  );
}

/** Natively or by `aria-disabled`: the element, one around it, or the control that it labels. */
export function isDisabled(element: Element): boolean {
  const control = element.matches(CONTROLS) ? undefined : element.closest('label')?.control;
  return (
    isNativelyDisabled(element) ||
    lineageOf(element)
      .find((one) => one.hasAttribute('aria-disabled'))
      ?.getAttribute('aria-disabled') === 'true' ||
    (control ? isDisabled(control) : false)
  );
}
