import type { ScenarioContext } from '@ember-yadda/core';
import {
  titleOf,
  type Association,
  type Attributes,
  type RecordStore,
} from '@ember-yadda/mock-steps';
import { pluralize, singularize } from 'inflection';
import {
  collectionsIn,
  fieldsOf,
  olderModelsIn,
  relationsOf,
  type Collection,
} from './collections.ts';
import { writeTo } from './write.ts';

const NO_COLLECTIONS =
  'There are no @msw/data collections. Pass them by name to setupMSW(hooks, { worker, db }), or set this.db.';

const OLDER_PACKAGE =
  'The record steps need @msw/data, and this db is one of @mswjs/data. Create its records in a step of your own.';

export function mswStore(scenario: ScenarioContext): RecordStore {
  const { db, fixtures = {} } = scenario as {
    db?: unknown;
    fixtures?: Record<string, Attributes[]>;
  };
  const collections = collectionsIn(db);
  if (collections.size === 0)
    throw new Error(olderModelsIn(db).length > 0 ? OLDER_PACKAGE : NO_COLLECTIONS);
  const named = (type: string): Collection => collections.get(type)!;
  const typeWhere = (test: (collection: Collection) => boolean): string | undefined =>
    [...collections].find(([, collection]) => test(collection))?.[0];
  const stored = (type: string, id: string): Attributes | undefined =>
    named(type)
      .all()
      .find((record) => String(record['id']) === id);

  function associationsOf(type: string): Association[] {
    return [...relationsOf(named(type))].map(([name, relation]) => {
      const { foreignCollections } = relation;
      const isMany = Array.isArray(relation.getDefaultValue());
      return {
        name,
        type: isMany ? 'hasMany' : 'belongsTo',
        modelName: typeWhere((one) => one === foreignCollections[0]) ?? name,
        foreignKey: isMany ? `${singularize(name)}Ids` : `${name}Id`,
        isPolymorphic: foreignCollections.length > 1,
      };
    });
  }

  /** As Mirage stores it: with a string for an id, JSON for a date, and keys for its relations. */
  function plain(type: string, record: Attributes): Attributes {
    const copy: Attributes = { ...record, id: String(record['id']) };
    for (const [key, value] of Object.entries(copy))
      if (value instanceof Date) copy[key] = value.toJSON();
    for (const { name, foreignKey, isPolymorphic } of associationsOf(type)) {
      const keyOf = (related: Attributes): unknown => {
        const id = String(related['id']);
        return isPolymorphic ? { id, type: typeWhere((one) => one.all().includes(related)) } : id;
      };
      const value = record[name] as Attributes | Attributes[] | undefined;
      copy[foreignKey] = Array.isArray(value) ? value.map(keyOf) : value ? keyOf(value) : null;
      delete copy[name];
    }
    return copy;
  }

  async function create(type: string, attributes: Attributes): Promise<string> {
    const collection = named(type);
    const record = await writeTo(collection, titleOf(type), attributes, (values) =>
      collection.create(values),
    );
    return String(record['id']);
  }

  async function loadFixtures(): Promise<void> {
    if (Object.keys(fixtures).length === 0)
      throw new Error(
        'There are no fixtures. Pass them to setupMSW(hooks, { worker, db, fixtures }).',
      );
    for (const [key, records] of Object.entries(fixtures)) {
      if (!collections.has(singularize(key)))
        throw new Error(
          `The fixtures have "${key}", and the db has no such collection. Rename that key, or add the collection to the db.`,
        );
      for (const record of records) await create(singularize(key), structuredClone(record));
    }
  }

  return {
    name: 'MSW',
    types: () => [...collections.keys()],
    pluralOf: (type) => pluralize(type),
    associationsOf,
    attributesOf: (type) => fieldsOf(named(type)),
    traitsOf: () => [],
    recordsOf: (type) =>
      named(type)
        .all()
        .map((record) => plain(type, record)),
    find(type, id) {
      const record = stored(type, id);
      return record && plain(type, record);
    },
    related: stored,
    create: (type, _traits, attributes) => create(type, attributes),
    update: (type, id, attributes) =>
      writeTo(named(type), titleOf(type), attributes, (values) =>
        named(type).update(stored(type, id)!, {
          data: (draft) => void Object.assign(draft, values),
        }),
      ),
    delete: (type, id) => void named(type).delete(stored(type, id)!),
    loadFixtures,
  };
}
