import type { TableCell } from '@cucumber/messages';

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
  read: (field: string) => string,
): TableCell[] {
  let left = 1;
  return fields.map((field) => {
    const column = left + field.length - field.trimStart().length;
    left += field.length + 1;
    return { location: { line, column }, value: read(field) };
  });
}

/** The cells between the outer pipes of a standard table row. */
export function gherkinCells(row: string, line: number): TableCell[] {
  return toCells(splitAtPipes(row), line, gherkinValue).slice(1, -1);
}
