// Gives each line of a read file its indentation. No line is added, removed or moved.
import type { DocString, TableRow } from '@cucumber/messages';
import type { Reading } from '@ember-yadda/core/-private/reader';
import { alignTable } from './align-table.ts';
import { featureSection, type Section } from './sections.ts';

const RULE = /^\s*[|┆]?---/;
const indentOf = (text: string): number => text.length - text.trimStart().length;
const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

class Layout {
  /** By their number, so the first is unused. */
  readonly lines: string[];
  readonly #comments: Set<number>;
  readonly #isYaddas: boolean;
  readonly #unit: string;

  constructor({ text, document, dialect }: Reading, unit: string) {
    this.lines = ['', ...text.split('\n')];
    this.#comments = new Set(document?.comments.map(({ location }) => location.line));
    this.#isYaddas = dialect === 'yadda';
    this.#unit = unit;
  }

  place(section: Section, depth: number): void {
    const { kind, first, line, last, hasHeader, step, table } = section;
    if (hasHeader) this.#indent(this.#textIn(first, line), depth);
    if (table?.length) this.#examples(table, line, last, depth + 1);
    if (step?.dataTable) this.#table(step.dataTable.rows, depth + 1, false);
    if (step?.docString) {
      const tableLine = step.dataTable?.location.line ?? 0;
      const limit = tableLine > step.docString.location.line ? tableLine - 1 : last;
      this.#block(step.docString, limit, depth + 1);
    }
    if (kind === 'examples') return;
    for (const child of section.children) this.place(child, hasHeader ? depth + 1 : depth);
  }

  /** Each takes the indentation of the text below it. A block comment stays as it is. */
  placeComments(): void {
    let below: string | undefined;
    let isInBlock = false;
    for (const line of span(1, this.lines.length - 1).reverse()) {
      const text = this.lines[line]!;
      if (!this.#comments.has(line)) {
        if (text.trim() !== '') below = text.slice(0, indentOf(text));
      } else if (this.#isYaddas && /^\s*###/.test(text)) isInBlock = !isInBlock;
      else if (!isInBlock && below !== undefined) this.lines[line] = below + text.trimStart();
    }
  }

  #textIn(first: number, last: number): number[] {
    return span(first, last).filter((at) => !this.#comments.has(at) && this.lines[at]!.trim());
  }

  /** @param cut How much of the old indentation goes. What is deeper is part of the text. */
  #indent(lines: number[], depth: number, cut = Infinity): void {
    for (const line of lines) {
      const old = this.lines[line]!;
      const text = old.slice(Math.min(cut, indentOf(old)));
      this.lines[line] = text && this.#unit.repeat(depth) + text;
    }
  }

  #block({ location: { line }, delimiter }: DocString, limit: number, depth: number): void {
    const last = this.#textIn(line, limit).at(-1)!;
    const body = span(line, last).filter((at) => !this.#comments.has(at));
    this.#indent(body, depth, indentOf(this.lines[line]!));
    if (this.lines[last]!.trimStart().startsWith(delimiter)) this.#indent([last], depth);
  }

  #table(rows: readonly TableRow[], depth: number, mayHaveDashedBars: boolean): boolean {
    const lines = rows.map(({ location }) => location.line);
    const aligned = alignTable(
      lines.map((line) => this.lines[line]!),
      mayHaveDashedBars,
    );
    aligned?.forEach((row, at) => (this.lines[lines[at]!] = this.#unit.repeat(depth) + row));
    return aligned !== undefined;
  }

  #examples(rows: TableRow[], header: number, last: number, depth: number): void {
    const headings = rows[0]!.location.line;
    const isRule = (line: number): boolean => this.#isYaddas && RULE.test(this.lines[line]!);
    const all = this.#textIn(header + 1, last).filter((at) => at >= headings || isRule(at));
    const isTag = (line: number): boolean => /^\s*@/.test(this.lines[line]!);
    const drawn = all.filter((line) => !isTag(line));
    this.#indent(all.filter(isTag), depth);

    // In Yadda's dialect the spaces before a value can be part of it.
    const keepsSpaces = rows.some(({ cells }) => cells.some(({ value }) => /^[ \t]/.test(value)));
    const isPlain = drawn.length === rows.length && !keepsSpaces;
    if (isPlain && this.#table(rows, depth, this.#isYaddas)) return;
    const cut = drawn.reduce((least, at) => Math.min(least, indentOf(this.lines[at]!)), Infinity);
    this.#indent(drawn, depth, cut);
  }
}

/** @param unit One level of indentation. */
export function layOut(reading: Reading, unit: string): string[] {
  const layout = new Layout(reading, unit);
  const feature = featureSection(reading);
  if (feature) layout.place(feature, 0);
  layout.placeComments();
  return layout.lines.slice(1);
}
