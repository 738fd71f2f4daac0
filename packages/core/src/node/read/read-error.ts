import type { Location } from '@cucumber/messages';

/** Why a feature file cannot be read, and where. */
export interface ReadError {
  line: number;
  column: number;
  /** What is wrong and how to mend it, on one line, for tools that show the place themselves. */
  reason: string;
  /** Complete: `file:line:column`, what is wrong, the source line, a caret and the mend. */
  message: string;
}

/** Thrown by any stage of the reader, and turned into a `ReadError` by `readFeature`. */
export class Refusal extends Error {
  readonly location: Location;
  readonly mend: string;

  constructor(location: Location, problem: string, mend: string) {
    super(problem);
    this.location = location;
    this.mend = mend;
  }
}

const EXCERPT_REACH = 100;

export function toReadError(refusal: Refusal, uri: string, lines: readonly string[]): ReadError {
  const { line, column = 1 } = refusal.location;
  const from = Math.max(0, column - 1 - EXCERPT_REACH);
  // A tab would move the caret, and other control characters would steer a terminal.
  const excerpt = (lines[line - 1] ?? '')
    .slice(from, column + EXCERPT_REACH)
    .replace(/\p{Cc}/gu, ' ');
  const gutter = ' '.repeat(String(line).length);
  const message = [
    `${uri}:${line}:${column}: ${refusal.message}`,
    '',
    `  ${line} | ${excerpt}`.trimEnd(),
    `  ${gutter} | ${' '.repeat(column - 1 - from)}^`,
    '',
    refusal.mend,
  ].join('\n');
  return { line, column, reason: `${refusal.message} ${refusal.mend}`, message };
}
