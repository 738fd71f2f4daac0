import { listOf } from '@ember-yadda/core/step-kit';
import { findName } from './names.ts';
import type { RecordType } from './record-type.ts';

/** Reads `a, b and c`, with or without quotes. */
export function readTraits(type: RecordType, list = ''): string[] {
  const known = type.store.traitsOf(type.name);
  const words = list.split(/[\s",]+/).filter((word) => word !== '' && word !== 'and');
  return words.map((written) => {
    const trait = findName(written, known);
    if (trait !== undefined) return trait;
    throw new Error(`${type.title} has no trait "${written}". Its traits: ${listOf(known)}.`);
  });
}
