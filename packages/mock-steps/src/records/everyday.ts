// Reads a type, its fields and one of its records, as a person names them.
import type { ScenarioContext } from '@ember-yadda/core';
import { listOf, notThisStep, quote } from '@ember-yadda/core/step-kit';
import type { Property } from './create-records.ts';
import { fieldNames } from './field-names.ts';
import { findName } from './names.ts';
import type { StoreOf } from './record-store.ts';
import { RecordType } from './record-type.ts';
import { readId } from './relationships.ts';

/** Words such as `there is a problem` fit these steps too, and may be a step that is yet to be written. */
export function typeCalled(storeOf: StoreOf, scenario: ScenarioContext, noun: string): RecordType {
  try {
    return new RecordType(storeOf(scenario), noun);
  } catch (error) {
    throw notThisStep((error as Error).message);
  }
}

function nameFieldOf(type: RecordType): string {
  const known = fieldNames(type);
  return ['name', 'title'].find((field) => known.includes(field)) ?? 'name';
}

const camelCase = (words: string): string =>
  words.replace(/ (\w)/g, (_, first: string) => first.toUpperCase());

export function propertiesOf(
  type: RecordType,
  name: string | undefined,
  fields: Property[] = [],
): Property[] {
  const known = fieldNames(type);
  return [
    ...(name === undefined ? [] : [[nameFieldOf(type), name] as Property]),
    ...fields.map(([words, value]): Property => [
      findName(words, known) ?? camelCase(words),
      value,
    ]),
  ];
}

/** The record with this id, or else those with this name. */
export function idsCalled(type: RecordType, text: string): string[] {
  if (type.find(readId(text))) return [readId(text)];
  const field = nameFieldOf(type);
  return type.records().flatMap((record) => (record[field] === text ? String(record['id']) : []));
}

export function idCalled(type: RecordType, text: string): string {
  const [id = readId(text), ...others] = idsCalled(type, text);
  if (others.length > 0)
    throw new Error(
      `Several records of type ${type.title} are named ${quote(text)}. Give one of their ids: ${listOf([id, ...others])}.`,
    );
  type.record(id);
  return id;
}

/** `the user "ann" should NOT exist` must not pass beside a user whose login is "ann". */
export function ensureNoneGoesBy(type: RecordType, text: string): void {
  const keys = type.associations.map(({ foreignKey }) => foreignKey);
  const [field] =
    type
      .records()
      .flatMap((record) => Object.entries(record))
      .find(([key, value]) => value === text && !keys.includes(key) && !/^\d+$/.test(text)) ?? [];
  if (field)
    throw new Error(
      `No ${type.title} has the id or name ${quote(text)}, but one has it as its ${field}. To check that, write: there should be NO ${type.name} records with ${field} ${quote(text)}`,
    );
}
