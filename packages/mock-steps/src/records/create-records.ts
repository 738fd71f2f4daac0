import { isObject } from '../checks/json.ts';
import type { Attributes } from './record-store.ts';
import type { RecordType } from './record-type.ts';
import {
  assertExist,
  oneOrMany,
  readId,
  readReferences,
  relationshipFor,
} from './relationships.ts';

export type Property = [key: string, value: unknown];

export function propertiesIn(json: unknown = {}): Property[] {
  if (isObject(json)) return Object.entries(json);
  throw new Error(`The properties must be a JSON object, not ${JSON.stringify(json)}.`);
}

function toAttribute(type: RecordType, [key, value]: Property): Property {
  // A number stays one, for a store that tells 7 from "7".
  if (key === 'id')
    return [key, value === null || typeof value === 'number' ? value : readId(value)];
  const relationship = relationshipFor(type, key);
  if (!relationship) return [key, value];
  const references = readReferences(relationship, value);
  assertExist(references);
  const models = references.map((related) => type.store.related(related.type.name, related.id));
  return [relationship.name, oneOrMany(relationship, models)];
}

function toAttributes(type: RecordType, properties: Property[]): Attributes {
  const attributes = new Map<string, unknown>();
  for (const property of properties) {
    const [name, value] = toAttribute(type, property);
    if (attributes.has(name))
      throw new Error(`"${name}" is given twice. Remove one of the two values.`);
    attributes.set(name, value);
  }
  return Object.fromEntries(attributes);
}

function assertFree(type: RecordType, id: string, count: number): void {
  if (count > 1)
    throw new Error(
      `${count} records cannot all have the id "${id}". Leave it out, or use a table.`,
    );
  if (type.find(id)) {
    throw new Error(
      `The id "${id}" is taken by another ${type.title}. Use a different id, or leave it out.`,
    );
  }
}

/** Gives their ids. */
export async function createRecords(
  type: RecordType,
  traits: string[],
  properties: Property[],
  count = 1,
): Promise<string[]> {
  const ids: string[] = [];
  while (ids.length < count) {
    // Read anew each time, since creating a record changes the models that it is related to.
    const attributes = toAttributes(type, properties);
    if (attributes['id'] != null) assertFree(type, readId(attributes['id']), count);
    ids.push(await type.store.create(type.name, traits, attributes));
  }
  return ids;
}

export async function updateRecord(
  type: RecordType,
  id: string,
  properties: Property[],
): Promise<void> {
  const attributes = toAttributes(type, properties);
  if ('id' in attributes)
    throw new Error('A record\'s id cannot be changed. Leave "id" out of the properties.');
  await type.store.update(type.name, id, attributes);
}
