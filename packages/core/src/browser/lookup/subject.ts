// Messages call an element what the step called it.
import { quoteLabel } from '../../shared/text/quoted.ts';
import { controlOf } from '../dom/controls.ts';
import { lineageOf } from '../dom/flat-tree.ts';
import { describeElement } from './label-for.ts';

const labels = new WeakMap<Element, string>();

export function rememberLabel(element: HTMLElement, label: string): HTMLElement {
  labels.set(element, label);
  return element;
}

/** The label of the element, or of a wrapper that holds no other control. Otherwise a description. */
export function subjectOf(element: Element): string {
  const owner = lineageOf(element).find(
    (one) => labels.has(one) && (one === element || controlOf(one as HTMLElement) === element),
  );
  const words = owner ? quoteLabel(labels.get(owner)!) : describeElement(element);
  return words.replace(/^the /, 'The ');
}
