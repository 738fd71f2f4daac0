// Chooses the dialect, and parses the file in it.
import type { Comment, GherkinDocument } from '@cucumber/messages';
import { showsYaddaDialect } from './dialect-signs.ts';
import { parseGherkin } from './gherkin/parse-gherkin.ts';
import { Refusal } from './read-error.ts';
import type { Dialect, Source } from './source.ts';
import { BLOCK_COMMENT, indentOf } from './yadda/line-reader.ts';
import { parseYadda } from './yadda/parse-yadda.ts';

export function parseDocument(source: Source): { document: GherkinDocument; dialect: Dialect } {
  const { dialect } = source.options;
  if (dialect === 'yadda') return { document: parseYadda(source), dialect };

  const standard = parseGherkin(source);
  if (standard instanceof Refusal) {
    if (dialect === 'gherkin') throw clearerRefusal(standard, source);
  } else if (dialect === 'gherkin' || !showsYaddaDialect(standard, source)) {
    return { document: standard, dialect: 'gherkin' };
  }

  const document = parseYadda(source);
  checkForHeadings(document.comments, source);
  return { document, dialect: 'yadda' };
}

/** Our own parser words its errors better. It serves where it stumbles over the same thing. */
function clearerRefusal(official: Refusal, source: Source): Refusal {
  const { line } = official.location;
  try {
    parseYadda(source);
  } catch (ours) {
    const isAtEnd = line >= source.lines.length;
    if (ours instanceof Refusal && (isAtEnd || ours.location.line === line)) return ours;
  }
  return official;
}

/** Two headings such as `### Editing ###` would hide all that stands between them. */
function checkForHeadings(comments: readonly Comment[], { vocabulary }: Source): void {
  const isTitled = ({ text }: Comment): boolean => /[^\s#]/.test(text);
  let opening: Comment | undefined;
  let hidesSteps = false;
  for (const comment of comments) {
    if (!BLOCK_COMMENT.test(comment.text)) {
      hidesSteps ||= vocabulary.step(comment.text.trim()) !== undefined;
      continue;
    }
    if (opening && hidesSteps && isTitled(opening) && isTitled(comment)) {
      throw new Refusal(
        { line: opening.location.line, column: indentOf(opening.text) + 1 },
        `This line and line ${comment.location.line} look like headings, but in Yadda's dialect they comment out the steps between them.`,
        'Begin a heading with a single #, or end a block comment with a bare ###. If the file is standard Gherkin, set the option "dialect" to "gherkin".',
      );
    }
    opening = opening ? undefined : comment;
    hidesSteps = false;
  }
}
