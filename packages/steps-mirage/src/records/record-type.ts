import { listOf } from '@ember-yadda/core/step-kit';
import type { Association, Attributes, MirageServer } from '../mirage/server.ts';
import { findName } from './names.ts';

const titleOf = (name: string): string => name.replace(/^./, (first) => first.toUpperCase());

/** A type that has a model, a factory or both. */
export class RecordType {
  readonly server: MirageServer;
  /** As Mirage has it: `blogPost`. */
  readonly name: string;
  /** As messages have it: `BlogPost`. */
  readonly title: string;

  /** @param written In any case, singular or plural. */
  constructor(server: MirageServer, written: string) {
    const { schema, _factoryMap = {} } = server;
    const names = Object.keys({ ...schema._registry, ..._factoryMap }).sort();
    const name =
      findName(written, names) ??
      names.find((candidate) => findName(written, [schema.toCollectionName(candidate)]));
    if (name === undefined) {
      throw new Error(`Mirage has no type "${written}". Its types: ${listOf(names.map(titleOf))}.`);
    }
    this.server = server;
    this.name = name;
    this.title = titleOf(name);
  }

  get hasModel(): boolean {
    return Boolean(this.server.schema.hasModelForModelName(this.name));
  }

  get associations(): Association[] {
    return this.hasModel ? Object.values(this.server.schema.associationsFor(this.name)) : [];
  }

  /** Copies of the stored records. */
  records(): Attributes[] {
    return [...(this.server.db[this.server.schema.toCollectionName(this.name)] ?? [])];
  }

  find(id: string): Attributes | undefined {
    const { db, schema } = this.server;
    return db[schema.toInternalCollectionName(this.name)]?.find(id) ?? undefined;
  }

  /** The stored record. Throws if there is none. */
  record(id: string): Attributes {
    const found = this.find(id);
    if (found) return found;
    const ids = this.records().map((record) => String(record['id']));
    throw new Error(
      `There is no ${this.title} with id "${id}". The ids of ${this.title}: ${listOf(ids)}.`,
    );
  }
}
