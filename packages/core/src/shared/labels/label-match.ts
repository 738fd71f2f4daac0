// How `$element` reaches the page. The browser hands its search in, so that matching loads in Node.
import '../model/opaque-globals.ts';
import type { Target } from './target.ts';

/** What a label has found at one moment. */
export type LabelMatch = [elements: HTMLElement[], label: string, selector: string];

/** What `$element` yields: the label's target, and what it found as the step began. */
export type ElementArgument = Target & LabelMatch;

let search: ((label: string) => ElementArgument) | undefined;

export function provideLabelSearch(provided: (label: string) => ElementArgument): void {
  search = provided;
}

export function matchLabel(label: string): ElementArgument {
  if (!search) throw new Error('Labels can be looked up only in a running Ember test.');
  return search(label);
}
