// What the page has in place of a `data-test-*` attribute that it lacks.
import { getLabel, mappedNames } from '../../shared/labels/label-map.ts';
import { ATTRIBUTE_PREFIX, labelOfAttribute } from '../../shared/labels/label-names.ts';
import type { LabelPart } from '../../shared/labels/parse-label.ts';
import { isOneTypoApart, nearest } from '../../shared/text/nearest.ts';
import { descendantsOf } from '../dom/flat-tree.ts';

export interface Offer {
  /** As the markup has it. */
  attribute: string;
  /** What to write in place of the part. */
  label: string;
}

/** The values of each `data-test-*` attribute on the page. */
function attributesIn(root: ParentNode): Map<string, Set<string>> {
  const page = new Map<string, Set<string>>();
  for (const { name, value } of descendantsOf(root).flatMap(({ attributes }) => [...attributes])) {
    if (name.startsWith(ATTRIBUTE_PREFIX))
      page.set(name, (page.get(name) ?? new Set<string>()).add(value));
  }
  return page;
}

/** Undefined if the part is mapped, or is on the page somewhere. */
export function offersFor(
  { name, value, attributes }: LabelPart,
  root: ParentNode,
): Offer[] | undefined {
  if (value === undefined && getLabel(name)) return undefined;
  const page = attributesIn(root);
  const present = attributes.find((attribute) => page.has(attribute));
  if (present) {
    const values = page.get(present)!;
    if (value === undefined || values.has(value)) return undefined;
    return nearest(value, values).map((other) => ({
      attribute: `${present}=${JSON.stringify(other)}`,
      label: `${name}(${other})`,
    }));
  }
  const mapped = nearest(name, mappedNames(), 1).filter((other) => isOneTypoApart(name, other));
  return [
    ...mapped.map((label) => ({ attribute: label, label })),
    ...nearest(attributes[0] ?? name, page.keys()).map((attribute) => ({
      attribute,
      label: labelOfAttribute(attribute),
    })),
  ];
}
