import { listOf } from '@ember-yadda/core/step-kit';
import type { Attributes } from '../mirage/server.ts';
import { findName } from './names.ts';
import type { RecordType } from './record-type.ts';

function traitsOf(type: RecordType): string[] {
  const factory = type.server.factoryFor(type.name);
  return Object.keys(factory?.attrs ?? {}).filter((name) => factory?.isTrait(name));
}

/** The attributes that the type's factory and its traits can set. */
export function factoryAttributes(type: RecordType): string[] {
  const traits = traitsOf(type);
  return Object.entries(type.server.factoryFor(type.name)?.attrs ?? {}).flatMap(([name, value]) =>
    traits.includes(name) ? Object.keys((value as { extension: Attributes }).extension) : name,
  );
}

/** Reads `a, b and c`, with or without quotes. */
export function readTraits(type: RecordType, list = ''): string[] {
  const known = traitsOf(type);
  const words = list.split(/[\s",]+/).filter((word) => word !== '' && word !== 'and');
  return words.map((written) => {
    const trait = findName(written, known);
    if (trait !== undefined) return trait;
    throw new Error(`${type.title} has no trait "${written}". Its traits: ${listOf(known)}.`);
  });
}
