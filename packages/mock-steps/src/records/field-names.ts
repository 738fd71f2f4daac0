import { findName } from './names.ts';
import type { RecordType } from './record-type.ts';

/** Every attribute and relationship that the type is known to have. */
export function fieldNames(type: RecordType): string[] {
  return [
    ...new Set([
      'id',
      ...type.associations.flatMap(({ name, foreignKey }) => [name, foreignKey]),
      ...type.store.attributesOf(type.name),
      ...type.records().flatMap((record) => Object.keys(record)),
    ]),
  ];
}

/** Parts `authors(User)` or `@bob(Bot)` into the name and the type. */
export function splitType(written: string): [name: string, type?: string] {
  const typed = /\(([^()]+)\)$/.exec(written);
  return typed ? [written.slice(0, typed.index).trim(), typed[1]?.trim()] : [written];
}

/** A heading as a key: as written, unless only another spelling of it is a known field. */
export function keyFor(heading: string, known: string[]): string {
  const [name, type] = splitType(heading);
  const field = findName(name, known) ?? name;
  return type === undefined ? field : `${field}(${type})`;
}
