// Reads an HTML or ARIA table as it is shown.
import {
  findAllByRole,
  listOf,
  plainText,
  quote,
  shownText,
  whyHidden,
} from '@ember-yadda/core/step-kit';
import { hasValue } from './controls.ts';

const ROW = 'tr, [role=row]';
const CELL = 'td, th, [role=cell], [role=gridcell], [role=columnheader], [role=rowheader]';
export const TABLE = 'table, [role=table], [role=grid], [role=treegrid]';

/** The ways to read each cell of a row. */
type Row = string[][];

export interface Grid {
  /** Throws unless exactly one column has this header. */
  columnOf(this: void, heading: string): number;
  body: Row[];
  foot: Row[];
}

function tableIn(element: HTMLElement): HTMLElement {
  const all = findAllByRole('table', element);
  const outermost = all.filter(
    (table) => !all.some((other) => other !== table && other.contains(table)),
  );
  if (outermost.length === 1) return outermost[0]!;
  const reason = whyHidden(element);
  if (reason) throw new Error(`The table is not shown: ${reason}.`);
  throw new Error(
    `Expected the <${element.localName}> to be or contain exactly one table, but it contains ${outermost.length}.`,
  );
}

/** A cell that spans several rows or columns stands in each of them. */
function layOut(rows: HTMLElement[]): Element[][] {
  const grid = rows.map((): Element[] => []);
  rows.forEach((row, top) => {
    const cells = [...row.querySelectorAll(CELL)].filter(
      (cell) => cell.closest(ROW) === row && getComputedStyle(cell).display !== 'none',
    );
    let left = 0;
    for (const cell of cells) {
      const [width = 1, height = 1] = ['colspan', 'rowspan'].map(
        (name) => Number(cell.getAttribute(name) ?? cell.getAttribute(`aria-${name}`)) || 1,
      );
      while (grid[top]![left]) left++;
      for (const line of grid.slice(top, top + height))
        for (let at = left; at < left + Math.min(width, 1000); at++) line[at] = cell;
    }
  });
  return grid;
}

/** A cell that is only a field reads as the field's value. */
function readCell(cell: Element): string[] {
  const shown = shownText(cell).map(plainText);
  const [field, another] = shown[0] === '' ? findAllByRole('field', cell) : [];
  const isTyped =
    field && !another && hasValue(field) && !/checkbox|radio|password/.test(field.type);
  return isTyped ? [plainText(field.value)] : shown;
}

function namesOf(header: Element): string[] {
  const names = [
    ...shownText(header),
    header.getAttribute('aria-label') ?? '',
    header.textContent,
  ].map(plainText);
  // Without the arrow of a sorted column.
  return names
    .flatMap((name) => [name, name.replace(/^[↑↓↕⇅▲▼△▽▴▾ ]+|[↑↓↕⇅▲▼△▽▴▾ ]$/g, '').trim()])
    .filter(Boolean);
}

const isHeading = (row: HTMLElement): boolean =>
  row.closest('thead') !== null ||
  findAllByRole('column header', row).some((cell) => cell.closest(ROW) === row);

function rowsIn(element: HTMLElement): HTMLElement[] {
  const table = tableIn(element);
  return findAllByRole('row', table).filter((row) => (row.closest(TABLE) ?? table) === table);
}

/** Without those of its head and its foot. */
export function bodyRowsIn(element: HTMLElement): HTMLElement[] {
  return rowsIn(element).filter((row) => !isHeading(row) && !row.matches('tfoot > *'));
}

export function readGrid(element: HTMLElement): Grid {
  const rows = rowsIn(element);
  const grid = layOut(rows);
  const firstOfBody = rows.findIndex((row) => !isHeading(row));
  const headers = grid.slice(0, firstOfBody < 0 ? undefined : firstOfBody);
  if (headers.length === 0)
    throw new Error('The table has no column headers. They need <th> or role="columnheader".');

  const width = Math.max(...headers.map(({ length }) => length));
  const names = Array.from({ length: width }, (_, at) =>
    headers.toReversed().flatMap((row) => (row[at] ? namesOf(row[at]) : [])),
  );
  const columnOf = (heading: string): number => {
    const having = (change: (text: string) => string): number[] =>
      names.flatMap((own, at) => (own.map(change).includes(change(plainText(heading))) ? at : []));
    const exact = having((text) => text);
    const [column, another] = exact.length > 0 ? exact : having((text) => text.toUpperCase());
    if (column !== undefined && another === undefined) return column;
    const all = listOf(names.map(([name = '']) => quote(name)));
    throw new Error(
      `The table has ${column === undefined ? 'no' : 'more than one'} column ${quote(heading)}. Its columns: ${all}.`,
    );
  };
  const read = (isFoot: boolean): Row[] =>
    grid.flatMap((cells, at) =>
      at >= headers.length && (rows[at]!.parentElement?.localName === 'tfoot') === isFoot
        ? [Array.from(cells, (cell) => (cell ? readCell(cell) : ['']))]
        : [],
    );
  return { columnOf, body: read(false), foot: read(true) };
}
