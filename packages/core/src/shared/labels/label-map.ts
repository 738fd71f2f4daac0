// Names that stand for a CSS selector. Those set at run time lie over the app's labels file.
import { nameKey } from './label-names.ts';
import { parseLabel } from './parse-label.ts';

export interface MappedLabel {
  name: string;
  selector: string;
}

const fromFile = new Map<string, MappedLabel>();
const fromTests = new Map<string, MappedLabel>();

/** Checks an entry of the map, and gives it with its key. */
export function mapEntry(name: string, selector: unknown): [string, MappedLabel] {
  if (parseLabel(name)[0]?.parts[0]?.name !== name) {
    throw new Error(
      `Cannot map "${name}": only a plain name such as "Primary-Button" can be mapped, ` +
        'with no article, ordinal, preposition, "+" or value.',
    );
  }
  if (typeof selector !== 'string' || selector.trim() === '') {
    throw new TypeError(`Cannot map "${name}": it needs a CSS selector, as a string.`);
  }
  return [nameKey(name), { name, selector: selector.trim() }];
}

export function replaceFileLabels(entries: Map<string, MappedLabel>): void {
  fromFile.clear();
  for (const [key, entry] of entries) fromFile.set(key, entry);
}

export function mappedSelector(key: string): string | undefined {
  return (fromTests.get(key) ?? fromFile.get(key))?.selector;
}

export function mappedNames(): string[] {
  return [...fromTests.values(), ...fromFile.values()].map(({ name }) => name);
}

/**
 * Makes a name stand for a CSS selector, until it is deleted or cleared.
 * @example setLabel('Primary-Button', '.btn-primary');
 */
export function setLabel(name: string, selector: string): void {
  fromTests.set(...mapEntry(name, selector));
}

/** The selector that a name is mapped to, by `setLabel` or by the labels file. */
export function getLabel(name: string): string | undefined {
  return mappedSelector(nameKey(name));
}

/** Whether a name is mapped, by `setLabel` or by the labels file. */
export function hasLabel(name: string): boolean {
  return getLabel(name) !== undefined;
}

/** Undoes `setLabel` for one name, and tells whether there was anything to undo. */
export function deleteLabel(name: string): boolean {
  return fromTests.delete(nameKey(name));
}

/** Undoes every `setLabel`. The labels file stays in force. */
export function clearLabels(): void {
  fromTests.clear();
}

interface LabelMap {
  set(name: string, selector: string): LabelMap;
  get: typeof getLabel;
  has: typeof hasLabel;
  delete: typeof deleteLabel;
  clear: typeof clearLabels;
}

/** `setLabel` and its siblings, under the names of a `Map`'s methods. */
export const labelMap: LabelMap = {
  set(name, selector) {
    setLabel(name, selector);
    return labelMap;
  },
  get: getLabel,
  has: hasLabel,
  delete: deleteLabel,
  clear: clearLabels,
};
