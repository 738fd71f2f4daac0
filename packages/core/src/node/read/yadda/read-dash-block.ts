import type { DocString } from '@cucumber/messages';
import type { DescriptionLine } from '../../../shared/model/feature.ts';
import type { Vocabulary } from '../language/vocabulary.ts';
import { Refusal } from '../read-error.ts';
import type { Line, LineReader } from './line-reader.ts';

const stepLikeLines = new WeakMap<DocString, DescriptionLine[]>();

/** The lines of an unclosed block that begin with a keyword. Only the definitions can tell whether they are steps. */
export function stepLikeLinesIn(block: DocString | undefined): DescriptionLine[] {
  return (block && stepLikeLines.get(block)) ?? [];
}

/** Takes the block that `opening` begins. Dashes with no text under them make no block. */
export function readDashBlock(reader: LineReader, opening: Line): DocString | undefined {
  reader.take();
  reader.peekPastBlanks();
  const isClosed = reader.lookAhead(() => {
    takeBody(reader, (line) => endsAnyBlock(line, opening));
    return reader.peek()?.kind === 'dashes';
  });
  const body = takeBody(
    reader,
    (line) => endsAnyBlock(line, opening) || (!isClosed && endsOpenBlock(line, opening)),
  );
  const hasClosingDashes = reader.peek()?.kind === 'dashes';
  if (hasClosingDashes) reader.take();
  else {
    while (body.at(-1)?.kind === 'blank') body.pop();
    checkForSwallowedStep(body, opening, reader.source.vocabulary);
  }
  if (body.length === 0 && !hasClosingDashes) return undefined;

  const content = body
    // Yadda makes one blank line of several, and existing suites expect the text that it gives.
    .filter((line, at) => line.kind !== 'blank' || body[at - 1]?.kind !== 'blank')
    .map((line) => outdent(line, opening))
    .join('\n');
  const block = { location: opening.location, content, delimiter: '---' };
  const lines = (hasClosingDashes ? [] : body.slice(1))
    .filter(({ indent, text }) => indent === opening.indent && reader.source.vocabulary.step(text))
    .map(({ text, location }) => ({ text, line: location.line, blockLine: opening.location.line }));
  stepLikeLines.set(block, lines);
  return block;
}

function takeBody(reader: LineReader, isEnd: (line: Line) => boolean): Line[] {
  const body: Line[] = [];
  for (let line; (line = reader.peek()) && !isEnd(line); reader.take()) body.push(line);
  return body;
}

// Other headers are text here, so that YAML can have a `rule:`, `example:` or `background:`.
function endsAnyBlock({ kind, header, indent }: Line, opening: Line): boolean {
  if (!header) return kind === 'dashes' || kind === 'tags';
  const endsYaddasBlocks = header.kinds.includes('scenario') || header.kinds.includes('examples');
  return indent < opening.indent || (header.isYaddas && endsYaddasBlocks);
}

function endsOpenBlock({ header, indent }: Line, opening: Line): boolean {
  return header !== undefined && indent === opening.indent && !/^\p{Ll}/u.test(header.keyword);
}

/** Yadda reads such a line as text, and the scenario then passes without its check. */
function checkForSwallowedStep(body: Line[], opening: Line, { gherkin }: Vocabulary): void {
  const keywords = gherkin.then.filter((keyword) => keyword !== '* ');
  const swallowed = body.find(
    ({ indent, text }, at) =>
      at > 0 && indent === opening.indent && keywords.some((keyword) => text.startsWith(keyword)),
  );
  if (!swallowed) return;
  throw new Refusal(
    swallowed.location,
    `This looks like a step, but it is in the block that line ${opening.location.line} opens and nothing closes.`,
    'Close the block with another line of dashes: above this line if it is a step, or else below the text.',
  );
}

function outdent(line: Line, opening: Line): string {
  if (line.kind !== 'blank' && line.indent < opening.indent) {
    throw new Refusal(
      line.location,
      `This line is in the block that line ${opening.location.line} opens, but is indented less than its dashes.`,
      'Indent it as far as the dashes, or close the block above it with another line of dashes.',
    );
  }
  return line.raw.slice(opening.indent).trimEnd();
}
