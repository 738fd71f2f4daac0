// Standard Gherkin, read by the official parser.
import { AstBuilder, Errors, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import type { GherkinDocument, Location } from '@cucumber/messages';
import { findLanguage } from '../language/find-language.ts';
import { Refusal } from '../read-error.ts';
import type { Source } from '../source.ts';
import { gherkinCells } from '../table-cells.ts';
import { tidyLine } from '../tidy-line.ts';

type Token = Parameters<GherkinClassicTokenMatcher['match_StepLine']>[0];

/** The official matcher, for lines as people type them. */
class TolerantMatcher extends GherkinClassicTokenMatcher {
  #lastTidied?: Token;

  override changeDialect(name: string, location?: Location): void {
    super.changeDialect(findLanguage(name) ?? name, location);
  }

  // The parser tries each line as a tag line or a step before it tries it as a header.
  override match_StepLine(token: Token): boolean {
    return super.match_StepLine(this.#tidy(token));
  }

  override match_TagLine(token: Token): boolean {
    if (!super.match_TagLine(this.#tidy(token))) return false;
    token.matchedItems = rejoinValues(token.matchedItems);
    return true;
  }

  // The official splitter takes quadratic time over a long run of spaces within a cell.
  override match_TableRow(token: Token): boolean {
    const { line } = token;
    line.getTableCells = () =>
      gherkinCells(line.getLineText(0), line.lineNumber).map(({ location, value }) => ({
        column: location.column ?? 1,
        text: value,
      }));
    return super.match_TableRow(token);
  }

  #tidy(token: Token): Token {
    const { line } = token;
    if (token !== this.#lastTidied) {
      Object.assign(line, { trimmedLineText: tidyLine(line.trimmedLineText).trimStart() });
    }
    return (this.#lastTidied = token);
  }
}

/** Gherkin starts a tag at every `@`, which would cut `@user=me@example.com` in two. */
function rejoinValues(tags: Token['matchedItems']): Token['matchedItems'] {
  const joined: Token['matchedItems'][number][] = [];
  let endOfValue: number | undefined;
  for (const tag of tags) {
    const continuesValue = tag.column === endOfValue;
    if (continuesValue) joined.at(-1)!.text += tag.text;
    else joined.push({ ...tag });
    const isInValue = continuesValue || tag.text.includes('=');
    endOfValue = isInValue ? tag.column + [...tag.text].length : undefined;
  }
  return joined;
}

/** The document, or the first thing that the official parser objects to. */
export function parseGherkin(source: Source): GherkinDocument | Refusal {
  const matcher = new TolerantMatcher(source.vocabulary.code);
  const parser = new Parser(new AstBuilder(source.newId), matcher);
  parser.stopAtFirstError = true;
  try {
    return parser.parse(source.text);
  } catch (error) {
    if (!(error instanceof Errors.GherkinException)) throw error;
    return toRefusal(error.errors?.[0] ?? error, source);
  }
}

function toRefusal(error: Error, { lines }: Source): Refusal {
  const { line, column } = (error as Errors.GherkinException).location;
  const objection = error.message.replace(/^\(.*?\): /, '').replace(/, got '.*/s, '');
  return new Refusal(
    { line: Math.min(line, lines.length), column: column || 1 },
    `This is not standard Gherkin (${objection.replaceAll('#', '')}).`,
    'Correct the line, or set the option "dialect" to "auto" if the file is in Yadda\'s dialect.',
  );
}
