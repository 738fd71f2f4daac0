// Walks the lines of a file in Yadda's dialect, and passes over its comments.
import type { Comment, Location } from '@cucumber/messages';
import type { Header } from '../language/vocabulary.ts';
import { Expansion } from '../limits.ts';
import { Refusal } from '../read-error.ts';
import type { Source } from '../source.ts';
import { tidyLine } from '../tidy-line.ts';

export interface Line {
  kind: 'blank' | 'tags' | 'header' | 'dashes' | 'text';
  /** As written. */
  raw: string;
  /** Trimmed and tidied. */
  text: string;
  indent: number;
  location: Location;
  header?: Header;
}

export const BLOCK_COMMENT = /^\s*###/;
export const DASHES = /^\s*[|┆]?---/;

export function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}

export class LineReader {
  readonly source: Source;
  readonly comments: Comment[] = [];
  /** What has been searched or copied for examples, which can be far more than the file. */
  readonly expansion = new Expansion();
  #index = 0;
  #peeked?: Line;

  constructor(source: Source) {
    this.source = source;
  }

  /** The next line that is no comment, without taking it. */
  peek(): Line | undefined {
    if (!this.#peeked) {
      this.#skipComments();
      const raw = this.source.lines[this.#index];
      if (raw !== undefined) this.#peeked = this.#classify(raw);
    }
    return this.#peeked;
  }

  /** Takes any blank lines, and peeks at the line after them. */
  peekPastBlanks(): Line | undefined {
    while (this.peek()?.kind === 'blank') this.take();
    return this.peek();
  }

  /** Takes the next line as written. Unless it was peeked at, it may be a comment. */
  take(): string | undefined {
    this.#peeked = undefined;
    return this.source.lines[this.#index++];
  }

  /** Lets `read` take lines, and then puts them back. */
  lookAhead<Result>(read: () => Result): Result {
    const [index, peeked, comments] = [this.#index, this.#peeked, this.comments.length];
    const result = read();
    [this.#index, this.#peeked, this.comments.length] = [index, peeked, comments];
    return result;
  }

  #skipComments(): void {
    const { lines } = this.source;
    let opening: Location | undefined;
    for (let text; (text = lines[this.#index]) !== undefined; this.#index++) {
      if (!opening && !text.trimStart().startsWith('#')) return;
      const line = this.#index + 1;
      this.comments.push({ location: { line, column: 1 }, text });
      if (BLOCK_COMMENT.test(text)) {
        opening = opening ? undefined : { line, column: indentOf(text) + 1 };
      }
    }
    if (!opening) return;
    throw new Refusal(
      opening,
      'This ### opens a block comment that is never closed, and would hide the rest of the file.',
      'Close it with another ### line, or begin a one-line comment with a single #.',
    );
  }

  #classify(raw: string): Line {
    const text = tidyLine(raw).trim();
    const indent = indentOf(raw);
    const header = this.source.vocabulary.header(text);
    const location = { line: this.#index + 1, column: indent + 1 };
    return { kind: header ? 'header' : kindOf(text), raw, text, indent, location, header };
  }
}

function kindOf(text: string): Line['kind'] {
  if (text === '') return 'blank';
  if (text.startsWith('@')) return 'tags';
  return DASHES.test(text) ? 'dashes' : 'text';
}
