const appLabels = new Map<string, string>();

/** Takes the default export of `tests/yadda/labels.js`. */
export function useAppLabels(labels: unknown): void {
  for (const [label, selector] of Object.entries(labels as Record<string, string>)) {
    appLabels.set(label, selector);
  }
}
