// The columns of an examples table, and how its lines split into them.
import type { TableCell } from '@cucumber/messages';
import { Refusal } from '../read-error.ts';
import { CLOSE_THE_ROW, droppedCell, textAfterLastPipe } from '../slips/dropped-cells.ts';
import { gherkinValue, raggedRow, splitAtPipes, toCells } from '../table-cells.ts';
import { indentOf, type Line } from './line-reader.ts';

export const SEPARATOR = /[|┆]/;

export class ExampleColumns {
  readonly headings: TableCell[];
  readonly #fields: string[];
  // Outer pipes leave an empty field on their side, which is no column.
  readonly #first: number;
  readonly #end: number;

  constructor({ raw, location }: Line) {
    const fields = (this.#fields = raw.includes('┆') ? raw.split('┆') : splitAtPipes(raw));
    this.#first = fields[0]?.trim() === '' ? 1 : 0;
    this.#end = /^\s*(?:#|$)/.test(fields.at(-1) ?? '') ? fields.length - 1 : fields.length;
    this.headings = toCells(fields, location.line, gherkinValue).slice(this.#first, this.#end);
  }

  /** As Yadda reads them: no escapes, and any indentation beyond the heading's is kept. */
  verbatimCells(line: Line): TableCell[] {
    return this.#cells(line, (field, at) => {
      const indent = Math.min(indentOf(field), indentOf(this.#fields[at] ?? ''));
      return field.slice(indent).trimEnd();
    });
  }

  /** As Gherkin reads them: trimmed and unescaped. */
  gherkinCells(line: Line): TableCell[] {
    return this.#cells(line, gherkinValue);
  }

  /** For the further lines of a row, of which a reading keeps no trace. */
  refuseDroppedText({ raw, location }: Line): void {
    const text = this.#end < this.#fields.length ? textAfterLastPipe(raw) : undefined;
    if (text !== undefined) throw new Refusal(location, droppedCell(text), CLOSE_THE_ROW);
  }

  #cells(line: Line, read: (field: string, at: number) => string): TableCell[] {
    const expected = this.#fields.length;
    let fields = line.raw.split(line.raw.includes('┆') ? '┆' : '|');
    if (fields.length !== expected) {
      fields = splitAtPipes(line.raw);
      if (read !== gherkinValue) fields = fields.map((field) => field.replaceAll('\\|', '|'));
    }
    if (fields.length !== expected) {
      const cells = Math.max(0, this.headings.length + fields.length - expected);
      throw raggedRow(line.location, cells, this.headings.length);
    }
    if (this.#first === 1 && fields[0]?.trim()) {
      const problem = 'This text is to the left of the table, outside every column.';
      throw new Refusal(line.location, problem, 'Begin the row with a pipe, as the headings do.');
    }
    return toCells(fields, line.location.line, read).slice(this.#first, this.#end);
  }
}
