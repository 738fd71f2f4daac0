import type { KnownObject } from '../evaluate/values.ts';
import type { Place } from '../place.ts';
import { HOLE, type TextArgument } from '../scripts/calls-in-tests.ts';

export interface MappedLabels {
  mapped: { name: string; place: Place }[];
  /** Where other labels than those may be mapped. */
  gaps: Place[];
}

/** From the labels file, and from the first arguments of `setLabel`. */
export function mappedLabels(file: KnownObject, calls: TextArgument[]): MappedLabels {
  const isOpen = ({ text }: TextArgument): boolean => text.includes(HOLE);
  return {
    mapped: [
      ...[...file.entries.values()].map(({ key, place }) => ({ name: key, place })),
      ...calls.filter((call) => !isOpen(call)).map(({ text, place }) => ({ name: text, place })),
    ],
    gaps: [...file.gaps, ...calls.filter(isOpen)].map(({ place }) => place),
  };
}
