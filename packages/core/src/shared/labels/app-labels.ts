import { type MappedLabel, mapEntry, replaceFileLabels } from './label-map.ts';

let inUse: unknown = {};

/** Takes the default export of `tests/yadda/labels.js`. */
export function useAppLabels(labels: unknown): void {
  if (labels === inUse) return;
  try {
    replaceFileLabels(readLabels(labels));
  } catch (cause) {
    throw new Error(`tests/yadda/labels: ${(cause as Error).message}`, { cause });
  }
  inUse = labels;
}

function readLabels(labels: unknown): Map<string, MappedLabel> {
  if (Object.prototype.toString.call(labels) !== '[object Object]') {
    throw new TypeError(
      "The default export must be an object such as { 'Primary-Button': '.btn-primary' }.",
    );
  }
  const entries = new Map<string, MappedLabel>();
  for (const [name, selector] of Object.entries(labels as object)) {
    const [key, entry] = mapEntry(name, selector);
    const twin = entries.get(key);
    if (twin && twin.selector !== entry.selector) {
      throw new Error(
        `"${twin.name}" and "${name}" are two spellings of the same label, but have different selectors. Remove or rename one of them.`,
      );
    }
    entries.set(key, entry);
  }
  return entries;
}
