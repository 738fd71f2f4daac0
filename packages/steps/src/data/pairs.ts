import type { DataTable } from '@ember-yadda/core';

const HEADINGS = /^(?:label|field|header|key|name)\|value$/i;

const rowsOf = (block: DataTable | string | undefined): string[][] =>
  typeof block === 'string' ? splitDashBlock(block) : (block?.raw() ?? []);

/** Reads a table of names and values. `$table` would take its first row for headings. */
export function readPairs(block: DataTable | string | undefined): [string, string][] {
  const rows = rowsOf(block);
  const pairs = rows.map(([name = '', value, ...spare], at): [string, string] => {
    if (value !== undefined && spare.length === 0) return [name, value];
    const cells = rows[at]?.length;
    throw new Error(`Row ${at + 1} should have two cells, a name and a value, but has ${cells}.`);
  });
  if (HEADINGS.test(pairs[0]?.join('|') ?? '')) pairs.shift();
  if (pairs.length === 0) throw new Error('This step needs a table of names and values below it.');
  return pairs;
}

function splitDashBlock(block: string): string[][] {
  return block
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .map((line) => (/^[|┆]/.test(line) ? line.replace(/^.|[|┆]$/g, '') : line))
    .map((line) => line.split(/[|┆]/).map((cell) => cell.trim()));
}

/** Reads a table of one column, or of one row. A first cell such as `Option` is a heading. */
export function readColumn(block: DataTable | string | undefined, noun: string): string[] {
  const rows = rowsOf(block);
  if (rows.length > 1 && rows.some(({ length }) => length > 1))
    throw new Error(`The table should have one column, with an ${noun} in each row.`);
  const cells = rows.flat();
  if (rows.length > 1 && [noun, `${noun}s`].includes(cells[0]!.toLowerCase())) cells.shift();
  if (cells.length === 0) throw new Error(`This step needs a table of ${noun}s below it.`);
  return cells;
}
