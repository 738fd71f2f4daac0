// Messages call an element what the step called it.
import { quoteLabel } from '../../shared/text/quoted.ts';
import { controlOf } from '../page/controls.ts';
import { lineageOf } from '../page/flat-tree.ts';
import { describeElement } from './label-for.ts';

const labels = new WeakMap<Element, string>();

export function notingLabel(element: HTMLElement, label: string): HTMLElement {
  labels.set(element, label);
  return element;
}

/** Its own label, or that of a wrapper around it alone, or else words of ours. */
export function subjectOf(element: Element): string {
  const owner = lineageOf(element).find(
    (one) => labels.has(one) && (one === element || controlOf(one as HTMLElement) === element),
  );
  const words = owner ? quoteLabel(labels.get(owner)!) : describeElement(element);
  return words.replace(/^the /, 'The ');
}
