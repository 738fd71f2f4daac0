/** The trimmed text of an element, or the untrimmed value of an input or textarea. */
export function textOf(element: HTMLElement): string {
  const hasValue = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  return hasValue ? element.value : element.textContent.trim();
}
