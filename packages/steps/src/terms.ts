export type StorageName = 'local' | 'session';
export type ChoiceType = 'checkbox' | 'radio';

function parseCount(words: string): number {
  if (/^\d+$/.test(words)) return Number(words);
  if (words.includes(' ')) throw new Error(`"${words}" is not a count: write NO or the number.`);
  return 0;
}

const withoutQuotes = (word: string): string => word.replace(/^["`]|["`]$/g, '');

/** The second argument of a `defineSteps` in this package. */
export const options = {
  package: '@ember-yadda/steps',
  terms: {
    /** `should`, `should NOT` or `should not`. */
    shouldOrNot: ['(should(?: not| NOT)?)', (words: string): boolean => words !== 'should'],
    /** A number, or `NO` or `no` for zero. */
    count: ['((?:NO|no)(?: \\d+)?|\\d+)', parseCount],
    /** A URL, in double quotes or bare. */
    url: [
      '(?:$string|([^\\s"].*))',
      (quoted?: string, bare?: string): string => quoted ?? bare ?? '',
    ],
    /** A name without spaces: bare, in double quotes or in backticks. */
    word: ['("[^\\s"]+"|`[^\\s`]+`|[^\\s"`]+)', withoutQuotes],
    /** `checkbox`, `radio button` or `radio-button`. */
    choice: [
      '(checkbox|radio[ -]button)',
      (words: string): ChoiceType => (words === 'checkbox' ? 'checkbox' : 'radio'),
    ],
    /** `local storage` or `session storage`. */
    storage: ['(local|session) storage', (name: string): StorageName => name as StorageName],
    /** A variable's name: letters, digits and `_`. */
    name: '([A-Za-z_]\\w*)',
    /** The name of a variable that holds a callback, in double quotes or bare. */
    callback: ['("[A-Za-z_]\\w*"|[A-Za-z_]\\w*)', withoutQuotes],
    /** `once`, `twice` or `3 times`. */
    times: [
      '(once|twice|\\d+ times?)',
      (words: string): number => ({ once: 1, twice: 2 })[words] ?? parseInt(words),
    ],
    /** Rules of axe-core, in double quotes or bare: `label, region and color-contrast`. */
    rules: [
      '("?[\\w-]+"?(?:(?:,? and |, )"?[\\w-]+"?)*)',
      (list: string): string[] => list.split(/,? and |, /).map(withoutQuotes),
    ],
    /** A variable's name, and optionally a path into its value: `response at body.posts[0]`. */
    place: '([A-Za-z_]\\w*(?: at \\S+)?)',
    /** JSON, on the step's line or in a block below it. */
    value: ['(?: |:?\\n)$json', (value: unknown): unknown => value],
  },
} as const;

/** For steps that wait for the page under `realistic`. */
export const pageOptions = { ...options, retry: true } as const;
