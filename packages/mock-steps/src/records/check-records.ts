import type { ScenarioContext } from '@ember-yadda/core';
import { check, counted, listOf } from '@ember-yadda/core/step-kit';
import { AssertionError } from 'assertion-error';
import deepEqual from 'deep-eql';
import { doubtAbsence } from '../checks/doubt-absence.ts';
import { isObject } from '../checks/json.ts';
import type { Property } from './create-records.ts';
import { expectationFor, type Expectation } from './expectations.ts';
import { fieldNames, keyFor } from './field-names.ts';
import type { Attributes } from './record-store.ts';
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

/** A nested object may have more than is asked for, as the record itself may. A list has just its items. */
function fits(actual: unknown, expected: unknown): boolean {
  if (Array.isArray(expected) && Array.isArray(actual))
    return (
      actual.length === expected.length && expected.every((item, at) => fits(actual[at], item))
    );
  const parts = isObject(expected) && isObject(actual) ? Object.entries(expected) : [];
  return parts.length > 0
    ? parts.every(([key, part]) => fits((actual as Attributes)[key], part))
    : deepEqual(actual, expected);
}

const hasAll = (record: Attributes, expectations: Expectation[]): boolean =>
  expectations.every(({ expected, actualIn }) => fits(actualIn(record), expected));

const summaryOf = (record: Attributes, expectations: Expectation[]): string =>
  JSON.stringify({
    id: record['id'],
    ...Object.fromEntries(expectations.map(({ field, actualIn }) => [field, actualIn(record)])),
  });

function doubtUnknownField(
  scenario: ScenarioContext,
  type: RecordType,
  expectations: Expectation[],
): void {
  const records = type.records();
  const unknown = expectations.find(
    ({ field }) => !records.some((one) => Object.hasOwn(one, field)),
  );
  if (unknown && records.length > 0)
    doubtAbsence(scenario, `no ${type.title} has an attribute "${unknown.field}"`);
}

export function checkProperties(
  type: RecordType,
  id: string,
  negated: boolean,
  properties: Property[],
): void {
  if (properties.length === 0)
    throw new Error(
      'The expected object is empty, so there is nothing to compare. Give it at least one property.',
    );
  const [record, expectations] = [
    type.record(id),
    properties.map((one) => expectationFor(type, one)),
  ];
  const unknown = expectations.find(({ field }) => !fieldNames(type).includes(field));
  if (unknown)
    throw new Error(
      `${type.title} has no attribute "${unknown.field}". Its attributes: ${listOf(fieldNames(type).sort())}.`,
    );
  check(hasAll(record, expectations), negated, {
    subject: `the ${type.title} "${id}"`,
    claim: 'have these properties',
    found: `it has ${summaryOf(record, expectations)}`,
  });
}

/** Each row needs a record of its own. Negated, no row may have one. */
export function checkRows(
  scenario: ScenarioContext,
  type: RecordType,
  negated: boolean,
  rows: Property[][],
): void {
  const records = type.records();
  for (const [at, properties] of rows.entries()) {
    const expectations = properties.map((one) => expectationFor(type, one));
    const found = records.findIndex((record) => hasAll(record, expectations));
    check(found >= 0, negated, {
      subject: `a ${type.title} like row ${at + 1}`,
      claim: 'exist',
      found: `the records are: ${listOf(records.map((record) => summaryOf(record, expectations)))}`,
    });
    if (found >= 0) records.splice(found, 1);
    else doubtUnknownField(scenario, type, expectations);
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
  const found = records.filter((record) => hasAll(record, expectations)).length;

  if (found === count) {
    doubtUnknownField(scenario, type, expectations);
    return;
  }

  const wanted = `Expected ${counted(count, 'record')} of type ${type.title}`;
  if (properties.length === 0) throw new Error(`${wanted}, but found ${found}.`);
  const stored = records.map((record) => summaryOf(record, expectations));
  throw new Error(
    `${wanted} with these properties, but found ${found}.\nThe records: ${listOf(stored)}.`,
  );
}
