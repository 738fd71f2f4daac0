import type { Location, TableCell } from '@cucumber/messages';
import { Refusal } from './read-error.ts';

/** Splits at each pipe that no backslash escapes. What lies outside the outer pipes is kept. */
export function splitAtPipes(row: string): string[] {
  const fields: string[] = [];
  let from = 0;
  for (let at = 0; at < row.length; at++) {
    if (row[at] === '\\') at++;
    else if (row[at] === '|') {
      fields.push(row.slice(from, at));
      from = at + 1;
    }
  }
  return [...fields, row.slice(from)];
}

/** A field as Gherkin reads it: trimmed, with `\n`, `\|` and `\\` unescaped. */
export function gherkinValue(field: string): string {
  return field.trim().replace(/\\([n|\\])/g, (_, sign: string) => (sign === 'n' ? '\n' : sign));
}

/** One cell for each field of a row, placed at the field's first letter. */
export function toCells(
  fields: string[],
  line: number,
  read: (field: string, at: number) => string,
): TableCell[] {
  let left = 1;
  return fields.map((field, at) => {
    const column = left + field.length - field.trimStart().length;
    left += field.length + 1;
    return { location: { line, column }, value: read(field, at) };
  });
}

/** The cells between the outer pipes of a standard table row. */
export function gherkinCells(row: string, line: number): TableCell[] {
  return toCells(splitAtPipes(row), line, gherkinValue).slice(1, -1);
}

export function raggedRow(location: Location, cells: number, expected: number): Refusal {
  return new Refusal(
    location,
    `This row has ${cells} ${cells === 1 ? 'cell' : 'cells'}, but its table has ${expected} ${expected === 1 ? 'column' : 'columns'}.`,
    'Give every row the same number of pipes. A pipe within a cell is written \\|.',
  );
}
