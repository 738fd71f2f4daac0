import type { Examples, TableRow, Tag } from '@cucumber/messages';
import { gherkinPlaceholder, hasPlaceholder, textsOf, yaddaPlaceholder } from '../placeholders.ts';
import { Refusal } from '../read-error.ts';
import type { PlacedScenario } from '../scenarios-of.ts';
import { ExampleColumns, SEPARATOR } from './example-columns.ts';
import type { Line, LineReader } from './line-reader.ts';
import { danglingTag, readTags } from './read-tags.ts';

/** One example: a line of the table, or all the lines between two rules. */
interface WrittenRow {
  lines: [Line, ...Line[]];
  tags: Tag[];
}

/**
 * Takes what follows an `Examples:` or `Where:` header. Messages have no tags on rows, so an
 * annotated row becomes an `Examples` of its own.
 */
export function readExamples(
  reader: LineReader,
  head: Omit<Examples, 'description' | 'tableBody'>,
  outline: PlacedScenario,
): Examples[] {
  const { newId, options } = reader.source;
  const description = readDescription(reader);
  if (reader.peekPastBlanks()?.kind === 'dashes') reader.take();
  const headingLine = reader.peekPastBlanks();
  if (headingLine?.kind !== 'text') return [{ ...head, description, tableBody: [] }];
  reader.take();

  const columns = new ExampleColumns(headingLine);
  const names = columns.headings.map((heading) => heading.value);
  const texts = reader.expansion.add(head.location, textsOf(outline));
  const isYaddas = hasPlaceholder(texts, yaddaPlaceholder(names, options));
  const rows = readRows(reader);
  if (!SEPARATOR.test(headingLine.text)) {
    const isUsed = isYaddas || hasPlaceholder(texts, gherkinPlaceholder(names));
    if (!isUsed) throw unusedColumn(headingLine);
  }

  const toRow = ({ lines }: WrittenRow): TableRow => {
    lines.slice(1).forEach((line) => columns.refuseDroppedText(line));
    const [cells = [], ...more] = lines.map((line) =>
      isYaddas || lines.length > 1 ? columns.verbatimCells(line) : columns.gherkinCells(line),
    );
    const joined = cells.map(({ location, value }, at) => ({
      location,
      value: [value, ...more.map((next) => next[at]?.value)].join('\n').trimEnd(),
    }));
    return { id: newId(), location: lines[0].location, cells: joined };
  };
  const copyTags = (): Tag[] => {
    reader.expansion.add(
      head.location,
      head.tags.map((tag) => tag.name),
    );
    return head.tags.map((tag) => ({ ...tag, id: newId() }));
  };
  return groupByTags(rows).map((group) => ({
    ...head,
    id: newId(),
    tags: [...copyTags(), ...(group[0]?.tags ?? [])],
    description,
    tableHeader: { id: newId(), location: headingLine.location, cells: columns.headings },
    tableBody: group.map(toRow),
  }));
}

/** Prose above a table with outer pipes. Above anything else, it is a table of one column. */
function readDescription(reader: LineReader): string {
  const takeProse = (): string => {
    const prose: string[] = [];
    for (let line; (line = reader.peekPastBlanks()); reader.take()) {
      if (line.kind !== 'text' || SEPARATOR.test(line.text)) break;
      prose.push(line.raw);
    }
    return prose.join('\n');
  };
  const isProse = reader.lookAhead(() => {
    takeProse();
    return reader.peek()?.kind === 'text' && reader.peek()?.text.startsWith('|');
  });
  return isProse ? takeProse() : '';
}

function readRows(reader: LineReader): WrittenRow[] {
  // A rule right under the headings means that rules, not line ends, part the rows.
  const hasRules = reader.peekPastBlanks()?.kind === 'dashes';
  const rows: WrittenRow[] = [];
  let growing: WrittenRow | undefined;
  let tags: Tag[] = [];
  let hasEnded = false;

  for (let line; (line = reader.peek()) && line.kind !== 'header';) {
    if (line.kind === 'tags') {
      if (reader.lookAhead(() => (readTags(reader), reader.peek()?.kind === 'header'))) break;
      tags = readTags(reader);
      if (reader.peek()?.kind !== 'text') throw danglingTag(tags[0]!);
      continue;
    }
    reader.take();
    if (line.kind === 'text') {
      // Only an outer pipe shows beyond doubt that a row follows the gap, and not a stray step.
      if (hasEnded && (growing || !line.text.startsWith('|'))) throw afterTheTable(line);
      if (growing) {
        growing.lines.push(line);
        for (const tag of tags) growing.tags.push(tag);
      } else rows.push({ lines: [line], tags });
      if (hasRules) growing = rows.at(-1);
      tags = [];
      hasEnded = false;
    } else if (line.kind === 'dashes' && hasRules) growing = undefined;
    else hasEnded = rows.length > 0;
  }
  return rows;
}

/** Runs of rows without annotations, and each annotated row alone. There is at least one group. */
function groupByTags(rows: WrittenRow[]): WrittenRow[][] {
  const groups: WrittenRow[][] = [];
  for (const row of rows) {
    const last = groups.at(-1);
    if (last?.[0]?.tags.length === 0 && row.tags.length === 0) last.push(row);
    else groups.push([row]);
  }
  return groups.length > 0 ? groups : [[]];
}

function afterTheTable(line: Line): Refusal {
  return new Refusal(
    line.location,
    'The examples table has ended above this line, at a blank line or at its closing dashes.',
    'If this is a row, move it up into the table. If it is a step, move it above the examples.',
  );
}

// Such a table is more likely to be steps, or YAML's `where:`, that would vanish into it.
function unusedColumn(heading: Line): Refusal {
  return new Refusal(
    heading.location,
    'This line heads an examples table of one column, but no placeholder names that column.',
    'If it is a step, move it above the examples. Text that has a line such as "where:" needs a """ doc string.',
  );
}
