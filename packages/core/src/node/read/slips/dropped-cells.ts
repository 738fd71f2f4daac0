// Gherkin ignores whatever follows a row's last pipe.
import type { TableRow } from '@cucumber/messages';
import type { Slip } from '../../../shared/model/feature.ts';
import { splitAtPipes } from '../table-cells.ts';

/** Unless it is blank or a comment. */
export function textAfterLastPipe(row: string): string | undefined {
  // In a row of Gherkin's, `┆` is a letter like any other.
  const fields = /^\s*(?!\|)\S.*┆/.test(row) ? row.split('┆') : splitAtPipes(row);
  const text = fields.length > 1 ? fields.at(-1)!.trim() : '';
  return text === '' || text.startsWith('#') ? undefined : text;
}

export const droppedCell = (text: string): string =>
  `"${text}" comes after the row's last pipe, so it would be dropped.`;
export const CLOSE_THE_ROW = 'End the row with a pipe, or begin a comment with #.';

export function droppedCells(rows: readonly TableRow[], lines: readonly string[]): Slip[] {
  return rows.flatMap(({ location: { line }, cells }) => {
    const row = lines[line - 1]!.trimEnd();
    const text = textAfterLastPipe(row);
    // Yadda's examples need no outer pipes.
    const isRead = (cells.at(-1)?.location.column ?? 0) > row.length - (text?.length ?? 0);
    return text === undefined || isRead
      ? []
      : { line, text: row.trim(), message: `${droppedCell(text)} ${CLOSE_THE_ROW}` };
  });
}
