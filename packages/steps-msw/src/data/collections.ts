// The collections of `@msw/data`, known by their shape so that an app without it need not have it.
import type { Attributes } from '@ember-yadda/mock-steps';
import { singularize } from 'inflection';

type CreateListener = (event: { data: { record: object; initialValues: object } }) => unknown;

/** Where zod, also behind a transform, and valibot keep an object's fields. */
interface Schema {
  shape?: object;
  entries?: object;
  in?: Schema;
}

export interface Collection {
  options: { schema: Schema };
  hooks: { listeners(type: 'create'): CreateListener[] };
  all(): Attributes[];
  create(values: Attributes): Promise<Attributes>;
  update(record: Attributes, options: { data(draft: Attributes): void }): Promise<Attributes>;
  delete(record: Attributes): unknown;
  clear(): void;
}

export interface Relation {
  foreignCollections: Collection[];
  getDefaultValue(): unknown;
}

const isCollection = (value: unknown): value is Collection =>
  typeof value === 'object' && value !== null && 'defineRelations' in value;

/** By their names in the singular. */
export function collectionsIn(db: unknown): Map<string, Collection> {
  const entries = Object.entries(Object(db) as object) as [string, unknown][];
  return new Map(
    entries.flatMap(([key, value]) =>
      isCollection(value) ? [[singularize(key), value] as const] : [],
    ),
  );
}

/** Those of `@mswjs/data`, the older package. */
export function olderModelsIn(db: unknown): { deleteMany(query: object): unknown }[] {
  const models = Object.values(Object(db) as object) as {
    getAll?: unknown;
    deleteMany(): unknown;
  }[];
  return models.filter((model) => typeof model?.getAll === 'function' && 'deleteMany' in model);
}

export function empty(db: unknown): void {
  for (const collection of collectionsIn(db).values()) collection.clear();
  for (const model of olderModelsIn(db)) model.deleteMany({ where: {} });
}

export function fieldsOf({ options }: Collection): string[] {
  let { schema } = options;
  while (schema.in) schema = schema.in;
  return Object.keys(schema.shape ?? schema.entries ?? {});
}

const relations = new WeakMap<Collection, Map<string, Relation>>();
const SETS_UP_RELATIONS = /\.data\.record,\s*[\w$]+\.data\.initialValues\)/;

/** A collection tells its relations only to a record that is being created, so it is shown a blank one. */
export function relationsOf(collection: Collection): Map<string, Relation> {
  if (relations.has(collection)) return relations.get(collection)!;
  const found = new Map<string, Relation>();
  const record = new Proxy(
    {},
    {
      get: (_blank, key) =>
        typeof key === 'symbol' && key.description === 'kRelationMap' ? found : undefined,
    },
  );
  for (const listener of [...collection.hooks.listeners('create')])
    if (SETS_UP_RELATIONS.test(String(listener))) listener({ data: { record, initialValues: {} } });
  relations.set(collection, found);
  return found;
}
