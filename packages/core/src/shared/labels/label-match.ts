// How `$element` reaches the page. The browser hands its search in, so that matching loads in Node.
import '../model/opaque-globals.ts';

/** What `$element` yields. */
export type LabelMatch = [elements: HTMLElement[], label: string, selector: string];

let search: ((label: string) => LabelMatch) | undefined;

export function provideLabelSearch(provided: (label: string) => LabelMatch): void {
  search = provided;
}

export function matchLabel(label: string): LabelMatch {
  if (!search) throw new Error('Labels can be looked up only in a running Ember test.');
  return search(label);
}
