// What the record steps need of a mock's database. A type is given by the store's own name for it.
import type { ScenarioContext } from '@ember-yadda/core';

export type Attributes = Record<string, unknown>;

export interface Association {
  name: string;
  type: 'belongsTo' | 'hasMany';
  modelName: string;
  /** The attribute that holds its ids. A polymorphic one is `{ type, id }`. */
  foreignKey: string;
  isPolymorphic?: boolean;
}

export interface RecordStore {
  name: string;
  types(): string[];
  pluralOf(type: string): string;
  associationsOf(type: string): Association[];
  /** The attributes that it is known to have, even while it has no records. */
  attributesOf(type: string): string[];
  traitsOf(type: string): string[];
  /** Copies. */
  recordsOf(type: string): Attributes[];
  find(type: string, id: string): Attributes | undefined;
  /** What `create` takes for a related record. */
  related(type: string, id: string): unknown;
  /** Gives the new record's id. */
  create(type: string, traits: string[], attributes: Attributes): string | Promise<string>;
  update(type: string, id: string, attributes: Attributes): unknown;
  delete(type: string, id: string): void;
  /** Throws if there are none. */
  loadFixtures(): unknown;
}

export type StoreOf = (scenario: ScenarioContext) => RecordStore;
