// Tables to text and back.
import convertTable from 'yadda/lib/converters/table-converter.js';

const DASH_RULE = /^\s*[|┆]?-{3,}/;

export function formatTable(table: string[][]): string {
  const escape = (cell: string): string => cell.replace(/[\\|]/g, '\\$&').replace(/\n/g, '\\n');
  return table.map((row) => `| ${row.map(escape).join(' | ')} |`).join('\n');
}

/** The reverse of `formatTable`, or undefined for text that is not such a table. */
export function parseGherkinTable(text: string): string[][] | undefined {
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.trim());
  if (!lines.every((line) => /^\|.*\|$/.test(line) && !DASH_RULE.test(line))) return undefined;
  const table = lines.map((line) =>
    [...line.slice(1).matchAll(/((?:\\.|[^\\|])*)\|/gy)].map(([, cell = '']) =>
      cell
        .trim()
        .replace(/\\([\\|n])/g, (_all, escaped: string) => (escaped === 'n' ? '\n' : escaped)),
    ),
  );
  return table.every((row) => row.length === table[0]?.length) ? table : undefined;
}

function parseMultilineRows(text: string, headings: string[]): string[][] {
  let table: string[][] = [];
  convertTable(text, (error, rows = []) => {
    if (error) throw new Error(`The table cannot be read: ${error.message}.`, { cause: error });
    const filled = rows.filter((row) => Object.keys(row).length > 0);
    table = [headings, ...filled.map((row) => headings.map((heading) => row[heading] ?? ''))];
  });
  return table;
}

/** A table in a dash block or doc string, in Yadda's syntax: outer pipes optional, no escapes. */
export function parseYaddaTable(text: string): string[][] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const bordered = /^\s*[|┆]/.test(lines[0] ?? '');
  const cellsOf = (line: string): string[] =>
    (bordered ? line.trim().replace(/^[|┆]|[|┆]$/g, '') : line)
      .split(/[|┆]/)
      .map((cell) => cell.trim());
  const table = lines.filter((line) => !DASH_RULE.test(line)).map(cellsOf);
  const [headings] = table;
  if (!headings) throw new Error('The table is empty.');

  // A multi-line row may leave out the cells that have ended.
  const multiline = table.length < lines.length;
  const ragged = table.find((row) =>
    multiline ? row.length > headings.length : row.length !== headings.length,
  );
  if (ragged) {
    throw new Error(
      `The table has ${headings.length} headings, but the row "${ragged.join(' | ')}" has ${ragged.length} cells.`,
    );
  }
  return multiline ? parseMultilineRows(lines.join('\n'), headings) : table;
}
