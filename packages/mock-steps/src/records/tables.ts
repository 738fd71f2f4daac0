import { listOf } from '@ember-yadda/core/step-kit';
import { tryJson } from '../checks/json.ts';
import { createRecords, type Property } from './create-records.ts';
import { fieldNames, keyFor } from './field-names.ts';
import type { RecordType } from './record-type.ts';
import { readTraits } from './traits.ts';

type Row = Record<string, string>;

interface Cell {
  heading: string;
  text: string;
  place: string;
}

/** A slip in JSON must not be stored as text. `[Draft] Tea` and `"Tea" for two` are text. */
const LIKE_JSON = /^(?:\{|\[\s*["[{]|\[[^\]]*$|"[^"]*$)/;

function valueOf({ text, place }: Cell): unknown {
  if (text === '') return null;
  const value = text.startsWith('@') ? text : tryJson(text);
  if (value !== undefined) return value;
  if (!LIKE_JSON.test(text)) return text;
  throw new Error(`The cell in ${place} is not JSON: ${text}`);
}

function propertyOf(cell: Cell, known: string[]): Property {
  if (cell.heading === '')
    throw new Error(
      `The cell in ${cell.place} has an empty heading or key. Write the name of its property there.`,
    );
  return [keyFor(cell.heading, known), valueOf(cell)];
}

async function createFromCells(
  type: RecordType,
  known: string[],
  phraseTraits: string[],
  cells: Cell[],
): Promise<void> {
  const traits = [...phraseTraits];
  const properties: Property[] = [];
  for (const cell of cells) {
    if (/^traits?$/i.test(cell.heading)) traits.push(...readTraits(type, cell.text));
    else properties.push(propertyOf(cell, known));
  }
  await createRecords(type, traits, properties);
}

function firstOf(rows: Row[]): Row {
  if (rows[0]) return rows[0];
  throw new Error('The table has no rows below its headings. Add at least one.');
}

function cellsIn(rows: Row[]): Cell[][] {
  const headings = Object.keys(firstOf(rows));
  return rows.map((row, index) =>
    headings.map((heading) => ({
      heading,
      text: row[heading] ?? '',
      place: `row ${index + 1}, column "${heading}"`,
    })),
  );
}

/** A record for each row. A row may refer to those above it. */
export async function createFromRows(
  type: RecordType,
  traits: string[],
  rows: Row[],
): Promise<void> {
  const known = fieldNames(type);
  for (const cells of cellsIn(rows)) await createFromCells(type, known, traits, cells);
}

export function propertiesInRows(type: RecordType, rows: Row[]): Property[][] {
  const known = fieldNames(type);
  return cellsIn(rows).map((cells) => cells.map((cell) => propertyOf(cell, known)));
}

/** One record, from a row for each property. */
export function createFromPairs(type: RecordType, traits: string[], rows: Row[]): Promise<void> {
  const headings = Object.keys(firstOf(rows));
  const [key, value] = ['key', 'value'].map((wanted) =>
    headings.find((name) => name.toLowerCase() === wanted),
  );
  if (key === undefined || value === undefined || headings.length > 2) {
    throw new Error(
      `The table of one record needs the headings key and value, but has: ${listOf(headings)}. ` +
        'To create one record for each row, write "there are records".',
    );
  }
  const cells = rows.map((row, index) => ({
    heading: row[key] ?? '',
    text: row[value] ?? '',
    place: `row ${index + 1} ("${row[key]}"), column "${value}"`,
  }));
  return createFromCells(type, fieldNames(type), traits, cells);
}
