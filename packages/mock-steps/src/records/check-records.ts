import type { ScenarioContext } from '@ember-yadda/core';
import { counted, listOf } from '@ember-yadda/core/step-kit';
import { AssertionError } from 'assertion-error';
import deepEqual from 'deep-eql';
import { doubtAbsence } from '../checks/doubt-absence.ts';
import type { Property } from './create-records.ts';
import { expectationFor } from './expectations.ts';
import { fieldNames, keyFor } from './field-names.ts';
import type { RecordType } from './record-type.ts';

export function checkAttribute(type: RecordType, id: string, name: string, value: unknown): void {
  const record = type.record(id);
  const key = keyFor(name, fieldNames(type));
  const { field, expected, actualIn } = expectationFor(type, [key, value]);
  const subject = `The ${type.title} with id "${id}"`;
  if (!Object.hasOwn(record, field)) {
    throw new Error(
      `${subject} has no attribute "${name}". Its attributes: ${listOf(Object.keys(record).sort())}.`,
    );
  }
  const actual = actualIn(record);
  if (!deepEqual(actual, expected)) {
    throw new AssertionError(`${subject} has another value for "${name}".`, { actual, expected });
  }
}

export function checkCount(
  scenario: ScenarioContext,
  type: RecordType,
  properties: Property[],
  count: number,
): void {
  const expectations = properties.map((property) => expectationFor(type, property));
  const records = type.records();
  const found = records.filter((record) =>
    expectations.every(({ expected, actualIn }) => deepEqual(actualIn(record), expected)),
  ).length;

  if (found === count) {
    const unknown = expectations.find(
      ({ field }) => !records.some((record) => Object.hasOwn(record, field)),
    );
    if (unknown && records.length > 0)
      doubtAbsence(scenario, `no ${type.title} has an attribute "${unknown.field}"`);
    return;
  }

  const wanted = `Expected ${counted(count, 'record')} of type ${type.title}`;
  if (properties.length === 0) throw new Error(`${wanted}, but found ${found}.`);
  const stored = records.map((record) =>
    JSON.stringify({
      id: record['id'],
      ...Object.fromEntries(expectations.map(({ field, actualIn }) => [field, actualIn(record)])),
    }),
  );
  throw new Error(
    `${wanted} with these properties, but found ${found}.\nThe records: ${listOf(stored)}.`,
  );
}
