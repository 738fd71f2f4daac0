import type { LabelMatch } from '@ember-yadda/core';
import { findSingleByLabel } from '@ember-yadda/core/dom-helpers';
import { currentPage, plainText, quoteLabel, single } from '@ember-yadda/core/step-kit';
import { assert } from 'chai';
import { readGrid } from '../page/grid.ts';
import { isEqual } from './check.ts';

type Rows = Record<string, string>[];

/** Compares each match with its row. The headings are labels, looked up inside the match. */
export function checkTable([elements, label]: LabelMatch, rows: Rows): void {
  if (!rows[0]) {
    throw new Error(
      'The table needs a row below its headings. To check that nothing matches, use "there should be NO".',
    );
  }
  const headings = Object.keys(rows[0]);
  const shown = elements.filter((element) => !currentPage().whyUnreadable(element));
  compare(
    rows,
    shown.map((element, at) => readRow(element, headings, at)),
    `${quoteLabel(label)} finds`,
  );
}

/** Compares an HTML or ARIA table with the rows, by its own headers. */
export function checkRows(match: LabelMatch, rows: Rows): void {
  const { columnOf, body, foot } = readGrid(single(match));
  const columns = Object.keys(rows[0] ?? {}).map(columnOf);
  const actual = rows.length === body.length + foot.length ? [...body, ...foot] : body;
  compare(
    rows,
    actual.map((row) => columns.map((column) => row[column] ?? [''])),
    `${quoteLabel(match[1])} has`,
  );
}

/** @param cells For each cell, the ways to read it. */
function compare(rows: Rows, cells: string[][][], counter: string): void {
  const headings = Object.keys(rows[0] ?? {});
  const expected = rows.map((row) => Object.values(row).map(plainText));
  const actual = cells.map((row, at) =>
    row.map(
      (readings, column) => readings.find((one) => one === expected[at]?.[column]) ?? readings[0]!,
    ),
  );
  if (isEqual(actual, expected)) return;

  const difference =
    actual.length === expected.length
      ? `Row ${expected.findIndex((row, at) => !isEqual(row, actual[at])) + 1} differs.`
      : `The number of rows is ${expected.length}, but ${counter} ${actual.length}.`;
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

function readRow(element: HTMLElement, headings: string[], index: number): string[][] {
  try {
    return headings.map((heading) =>
      Array.from(currentPage().textsOf(findSingleByLabel(heading, element)), plainText),
    );
  } catch (cause) {
    throw new Error(`Row ${index + 1}: ${(cause as Error).message}`, { cause });
  }
}
