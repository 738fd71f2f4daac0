import { splitAtPipes } from '@ember-yadda/core/-private/analysis';
import stringWidth from 'string-width';

/**
 * The rows with their separators in line, and no indentation. None if they differ in their cells.
 * @param mayHaveDashedBars Whether `┆` parts cells, as in the examples of Yadda's dialect.
 */
export function alignTable(rows: string[], mayHaveDashedBars: boolean): string[] | undefined {
  const bars = rows.map((row) => (mayHaveDashedBars && row.includes('┆') ? '┆' : '|'));
  const fields = rows.map((row, at) =>
    (bars[at] === '|' ? splitAtPipes(row) : row.split('┆')).map((field) => field.trim()),
  );
  const widths = fields[0]!.map(() => 0);
  if (fields.some(({ length }) => length !== widths.length)) return undefined;
  for (const row of fields)
    row.forEach((field, at) => (widths[at] = Math.max(widths[at]!, stringWidth(field))));

  const padded = (field: string, at: number): string =>
    field + ' '.repeat(widths[at]! - stringWidth(field));
  // Outer pipes leave an empty field before them, which is no cell.
  const start = widths[0] === 0 ? 1 : 0;
  return fields.map((row, at) => row.map(padded).join(` ${bars[at]} `).slice(start).trimEnd());
}
