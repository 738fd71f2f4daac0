import { listOf } from '@ember-yadda/core/step-kit';
import { findName } from './names.ts';
import type { Association, Attributes, RecordStore } from './record-store.ts';

export const titleOf = (name: string): string => name.replace(/^./, (first) => first.toUpperCase());

export class RecordType {
  readonly store: RecordStore;
  /** As the store has it: `blogPost`. */
  readonly name: string;
  /** As messages have it: `BlogPost`. */
  readonly title: string;

  /** @param written In any case, singular or plural. */
  constructor(store: RecordStore, written: string) {
    const names = store.types().sort();
    const name =
      findName(written, names) ??
      names.find((candidate) => findName(written, [store.pluralOf(candidate)]));
    if (name === undefined) {
      throw new Error(
        `${store.name} has no type "${written}". Its types: ${listOf(names.map(titleOf))}.`,
      );
    }
    this.store = store;
    this.name = name;
    this.title = titleOf(name);
  }

  get associations(): Association[] {
    return this.store.associationsOf(this.name);
  }

  records(): Attributes[] {
    return this.store.recordsOf(this.name);
  }

  find(id: string): Attributes | undefined {
    return this.store.find(this.name, id);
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
