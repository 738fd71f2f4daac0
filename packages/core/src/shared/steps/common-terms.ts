// These are not built in, because an app's own `$count` or `$url` may already stand for any text.
// For the same reason, none may be added: apps spread this object.

/**
 * The terms of the ready-made steps that suit any step.
 *
 * @example
 * defineSteps(
 *   { 'Then the cat $shouldOrNot purr'(negated) {} },
 *   { terms: { ...terms, size: '(small|large)' } },
 * );
 */
export const terms = {
  /** `should`, `should NOT` or `should not`. */
  shouldOrNot: ['(should(?: not| NOT)?)', (words: string): boolean => words !== 'should'],
  /** A number, or `NO` or `no` for zero. */
  count: [
    '((?:NO|no)(?: \\d+)?|\\d+)',
    (words: string): number => {
      if (words.includes(' '))
        throw new Error(`"${words}" is not a count: write NO or the number.`);
      return Number(words) || 0;
    },
  ],
  /** A URL, in double quotes or bare. */
  url: [
    '(?:$string|([^\\s"].*))',
    (quoted?: string, bare?: string): string => quoted ?? bare ?? '',
  ],
  /** A name without spaces: bare, in double quotes or in backticks. */
  word: [
    '("[^\\s"]+"|`[^\\s`]+`|[^\\s"`]+)',
    (word: string): string => word.replace(/^["`]|["`]$/g, ''),
  ],
  /** `once`, `twice` or `3 times`. */
  times: [
    '(once|twice|\\d+ times?)',
    (words: string): number => ({ once: 1, twice: 2 })[words] ?? parseInt(words),
  ],
  /** JSON, on the step's line or in a doc string below it. */
  value: ['(?: |:?\\n)$json', (value: unknown): unknown => value],
} as const;
