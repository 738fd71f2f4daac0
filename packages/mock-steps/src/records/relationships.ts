// Reads `@mike`, `@mike, @bob(Bot)` and foreign keys.
import { listOf } from '@ember-yadda/core/step-kit';
import { isObject } from '../checks/json.ts';
import type { Association } from './record-store.ts';
import { splitType } from './field-names.ts';
import { RecordType } from './record-type.ts';

export interface Reference {
  type: RecordType;
  id: string;
}

export interface Relationship extends Association {
  owner: RecordType;
  /** The type of the ids that give none. */
  defaultType: string;
}

export function readId(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'string')
    return String(value).replace(/^@/, '');
  throw new Error(`An id must be a string or a number, not ${JSON.stringify(value)}.`);
}

/** The relationship that a key such as `author`, `authors(User)` or `authorId` stands for, if any. */
export function relationshipFor(owner: RecordType, key: string): Relationship | undefined {
  const [written, keyType] = splitType(key);
  const { associations } = owner;
  const association = associations.find(({ name, foreignKey }) =>
    [name, foreignKey].includes(written),
  );
  if (association) {
    const { name, type, modelName, foreignKey, isPolymorphic } = association;
    return {
      name,
      type,
      modelName,
      foreignKey,
      isPolymorphic,
      owner,
      defaultType: keyType ?? modelName,
    };
  }
  if (keyType === undefined) return undefined;
  const known = listOf(associations.map(({ name }) => name));
  throw new Error(`${owner.title} has no relationship "${written}". Its relationships: ${known}.`);
}

function readReference(relationship: Relationship, item: unknown): Reference {
  const { owner, name, modelName, defaultType, isPolymorphic } = relationship;
  const [id, typeName = defaultType] =
    isObject(item) && typeof item['type'] === 'string'
      ? [readId(item['id']), item['type']]
      : splitType(readId(item));
  const type = new RecordType(owner.store, typeName);
  if (isPolymorphic) return { type, id };
  const base = new RecordType(owner.store, modelName);
  if (type.name === base.name) return { type, id };
  throw new Error(
    `"${name}" of ${owner.title} is not polymorphic: it takes ${base.title}, not ${type.title}.`,
  );
}

export function readReferences(relationship: Relationship, value: unknown): Reference[] {
  const items: unknown[] =
    typeof value === 'string'
      ? value
          .split(',')
          .map((item) => item.trim())
          .filter(Boolean)
      : [value ?? []].flat();
  const { owner, name, type } = relationship;
  if (type === 'belongsTo' && items.length > 1) {
    throw new Error(`"${name}" of ${owner.title} takes one record, but was given ${items.length}.`);
  }
  return items.map((item) => readReference(relationship, item));
}

export function assertExist(references: Reference[]): void {
  for (const { type, id } of references) type.record(id);
}

/** One value for a to-one relationship, a list for a to-many. */
export function oneOrMany<Value>({ type }: Relationship, values: Value[]): Value[] | Value | null {
  return type === 'hasMany' ? values : (values[0] ?? null);
}
