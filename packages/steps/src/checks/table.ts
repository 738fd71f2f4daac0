import type { LabelMatch } from '@ember-yadda/core';
import { findSingleByLabel } from '@ember-yadda/core/dom-helpers';
import { collapse } from '@ember-yadda/core/step-kit';
import { assert } from 'chai';
import { textOf } from '../page/text.ts';
import { isEqual } from './check.ts';

/** Compares each match with its row. The headings are labels, looked up inside the match. */
export function checkTable([elements, label]: LabelMatch, rows: Record<string, string>[]): void {
  if (!rows[0]) {
    throw new Error(
      'The table needs a row below its headings. For none, use "there should be NO".',
    );
  }
  const headings = Object.keys(rows[0]);
  const expected = rows.map((row) => Object.values(row).map(collapse));
  const actual = elements.map((element, at) => readRow(element, headings, at));
  if (isEqual(actual, expected)) return;

  const difference =
    actual.length === expected.length
      ? `Row ${expected.findIndex((row, at) => !isEqual(row, actual[at])) + 1} differs.`
      : `The number of rows is ${expected.length}, but "${label}" finds ${actual.length}.`;
  const widths = headings.map((heading, at) =>
    [...expected, ...actual].reduce(
      (most, row) => Math.max(most, row[at]?.length ?? 0),
      heading.length,
    ),
  );
  const draw = (row: string[]) =>
    `  | ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(' | ')} |`;
  assert.fail(
    [
      difference,
      'Expected:',
      ...[headings, ...expected].map(draw),
      'Actual:',
      ...[headings, ...actual].map(draw),
    ].join('\n'),
  );
}

function readRow(element: HTMLElement, headings: string[], index: number): string[] {
  try {
    return headings.map((heading) => collapse(textOf(findSingleByLabel(heading, element))));
  } catch (cause) {
    throw new Error(`Row ${index + 1}: ${(cause as Error).message}`, { cause });
  }
}
