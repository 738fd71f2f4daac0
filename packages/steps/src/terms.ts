import { terms } from '@ember-yadda/core/step-kit';

const MILLISECONDS: Record<string, number> = {
  ms: 1,
  millisecond: 1,
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: 86_400_000,
};

export type StorageName = 'local' | 'session';
export type ChoiceType = 'checkbox' | 'radio';

const withoutQuotes = (word: string): string => word.replace(/^["`]|["`]$/g, '');

/** The second argument of a `defineSteps` in this package. */
export const options = {
  package: '@ember-yadda/steps',
  terms: {
    ...terms,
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
    /** Rules of axe-core, in double quotes or bare: `label, region and color-contrast`. */
    rules: [
      '("?[\\w-]+"?(?:(?:,? and |, )"?[\\w-]+"?)*)',
      (list: string): string[] => list.split(/,? and |, /).map(withoutQuotes),
    ],
    /** `2 seconds`, `500 ms` or `1.5 hours`. */
    duration: [
      '(\\d+(?:\\.\\d+)?) (millisecond|ms|second|minute|hour|day)s?',
      (count: string, unit: string): number => Number(count) * MILLISECONDS[unit]!,
    ],
    /** Texts in double quotes: `"a", "b" and "c"`. */
    strings: [
      '("[^"]*"(?:(?:,? and |, )"[^"]*")*)',
      (list: string): string[] => list.split('"').filter((_piece, at) => at % 2 === 1),
    ],
    /** A variable's name, and optionally a path into its value: `response at body.posts[0]`. */
    place: '([A-Za-z_]\\w*(?: at \\S+)?)',
  },
} as const;

/** For steps that wait for the page under `realistic`. */
export const pageOptions = { ...options, retry: true } as const;
