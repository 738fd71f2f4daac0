/** A step's table. Every cell is a string. */
export interface DataTable {
  /** Every row, the headings included. */
  raw(): string[][];
  /** The rows below the headings. */
  rows(): string[][];
  /** An object for each row below the headings. */
  hashes(): Record<string, string>[];
  /** A table of two columns as one object. */
  rowsHash(): Record<string, string>;
}

function refuseRepeats(names: string[], what: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name))
      throw new Error(
        `The table has the ${what} "${name}" twice. Rename or remove one of the two.`,
      );
    seen.add(name);
  }
}

export function dataTable(cells: string[][]): DataTable {
  const raw = (): string[][] => cells.map((row) => [...row]);
  return {
    raw,
    rows: () => raw().slice(1),
    hashes() {
      const [headings = [], ...rows] = cells;
      refuseRepeats(headings, 'heading');
      return rows.map((row) =>
        Object.fromEntries(headings.map((name, at) => [name, row[at] ?? ''])),
      );
    },
    rowsHash() {
      const width = cells[0]?.length;
      if (width !== 2)
        throw new Error(`rowsHash() needs a table of 2 columns, but this has ${width}.`);
      refuseRepeats(
        cells.map(([key = '']) => key),
        'key',
      );
      return Object.fromEntries(cells) as Record<string, string>;
    },
  };
}
