import {
  StepKeywordType,
  type DataTable,
  type DocString,
  type Step,
  type TableRow,
} from '@cucumber/messages';
import type { StepKind } from '../../../shared/model/feature.ts';
import { Refusal } from '../read-error.ts';
import { gherkinCells, raggedRow } from '../table-cells.ts';
import { indentOf, type Line, type LineReader } from './line-reader.ts';
import { readDashBlock } from './read-dash-block.ts';

const KEYWORD_TYPES: Record<StepKind, StepKeywordType> = {
  Given: StepKeywordType.CONTEXT,
  When: StepKeywordType.ACTION,
  Then: StepKeywordType.OUTCOME,
  Any: StepKeywordType.CONJUNCTION,
  None: StepKeywordType.UNKNOWN,
};

const FENCE = /^(?:"""|```)/;

/** Takes the steps that come next: every line of text, with a keyword or not. */
export function readSteps(reader: LineReader): Step[] {
  const steps: Step[] = [];
  for (let line; (line = reader.peekPastBlanks());) {
    if (line.kind === 'header' || line.kind === 'tags') break;
    if (line.kind === 'dashes' || FENCE.test(line.text)) {
      throw new Refusal(
        line.location,
        'This table or block of text belongs to no step.',
        'Write a step above it.',
      );
    }
    steps.push(readStep(reader, line));
  }
  return steps;
}

function readStep(reader: LineReader, line: Line): Step {
  const { vocabulary, newId } = reader.source;
  const { keyword = '', kind = 'None', text = line.text } = vocabulary.step(line.text) ?? {};
  const step: Step = {
    id: newId(),
    location: line.location,
    keyword,
    keywordType: keyword === '* ' ? StepKeywordType.UNKNOWN : KEYWORD_TYPES[kind],
    text,
  };
  reader.take();

  for (let next; (next = reader.peekPastBlanks());) {
    const fence = FENCE.exec(next.text)?.[0];
    if (fence || next.kind === 'dashes') {
      if (step.docString) throw secondBlock(next, step);
      step.docString = fence ? readDocString(reader, next, fence) : readDashBlock(reader, next);
    } else if (next.text.startsWith('|')) {
      if (step.dataTable) throw secondBlock(next, step);
      step.dataTable = readDataTable(reader, next);
    } else break;
  }
  return step;
}

function secondBlock(opening: Line, step: Step): Refusal {
  return new Refusal(
    opening.location,
    `The step on line ${step.location.line} already has a block, which has ended.`,
    'Join the two blocks, or write a step above this one. Any line of dashes ends a dash block.',
  );
}

function readDocString(reader: LineReader, opening: Line, fence: string): DocString {
  const escapedFence = fence.replace(/./g, '\\$&');
  const lines: string[] = [];
  reader.take();
  for (let raw; (raw = reader.take()) !== undefined;) {
    if (raw.trimStart().startsWith(fence)) {
      const mediaType = opening.text.slice(fence.length).trim() || undefined;
      return { location: opening.location, content: lines.join('\n'), delimiter: fence, mediaType };
    }
    lines.push(raw.slice(Math.min(opening.indent, indentOf(raw))).replaceAll(escapedFence, fence));
  }
  throw new Refusal(
    opening.location,
    'This doc string is never closed.',
    `End it with ${fence} on a line of its own.`,
  );
}

function readDataTable(reader: LineReader, first: Line): DataTable {
  const rows: TableRow[] = [];
  for (let line; (line = reader.peekPastBlanks())?.text.startsWith('|'); reader.take()) {
    const { raw, location } = line;
    const cells = gherkinCells(raw, location.line);
    // Where the first row has no cell at all, its closing pipe is missing.
    const expected = rows[0]?.cells.length ?? (cells.length || 1);
    if (cells.length !== expected) throw raggedRow(location, cells.length, expected);
    rows.push({ id: reader.source.newId(), location, cells });
  }
  return { location: first.location, rows };
}
