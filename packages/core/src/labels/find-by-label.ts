/** What `$element` yields. */
export type LabelMatch = [elements: HTMLElement[], label: string, selector: string];

export function findByLabel(label: string): LabelMatch {
  throw new Error(`Cannot look up "${label}": labels are not built yet.`);
}
