/** Whether an element has a layout box that `visibility` does not hide. */
export function isVisible(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true });
}
