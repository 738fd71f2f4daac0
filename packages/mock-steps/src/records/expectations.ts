import type { Attributes } from './record-store.ts';
import type { Property } from './create-records.ts';
import type { RecordType } from './record-type.ts';
import {
  assertExist,
  oneOrMany,
  readId,
  readReferences,
  relationshipFor,
  type Reference,
} from './relationships.ts';

/** A property to look for, and how to read it from a record in the same form. */
export interface Expectation {
  /** The attribute that stores it. */
  field: string;
  expected: unknown;
  actualIn(this: void, record: Attributes): unknown;
}

export function expectationFor(type: RecordType, [key, value]: Property): Expectation {
  const relationship = relationshipFor(type, key);
  if (!relationship) {
    return {
      field: key,
      expected: key === 'id' ? readId(value) : value,
      actualIn: (record) => record[key],
    };
  }

  const { foreignKey, isPolymorphic } = relationship;
  const write = (references: Reference[]): unknown =>
    oneOrMany(
      relationship,
      references.map(
        (related) => `@${related.id}${isPolymorphic ? `(${related.type.title})` : ''}`,
      ),
    );
  const references = readReferences(relationship, value);
  // A foreign key may well be that of a record that has been deleted.
  if (key !== foreignKey) assertExist(references);
  return {
    field: foreignKey,
    expected: write(references),
    actualIn: (record) => write(readReferences(relationship, [record[foreignKey] ?? []].flat())),
  };
}
