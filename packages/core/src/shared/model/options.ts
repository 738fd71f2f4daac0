/** What stands under `"ember-yadda"` in the app's package.json. */
export interface Options {
  /** A Gherkin language code (`de`) or the name of a Yadda localisation (`German`). */
  language: string;
  dialect: 'auto' | 'gherkin' | 'yadda';
  framework: 'qunit' | 'mocha';
  /** Whether a negated check fails when its label finds nothing. */
  strict: boolean;
  /** In milliseconds. */
  stepTimeout: number;
  leftPlaceholderChar: string;
  rightPlaceholderChar: string;
}

/** Timers overflow beyond this, and fire at once. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const DEFAULT_OPTIONS: Readonly<Options> = {
  language: 'en',
  dialect: 'auto',
  framework: 'qunit',
  strict: false,
  stepTimeout: 30_000,
  leftPlaceholderChar: '[',
  rightPlaceholderChar: ']',
};

/** Options that cannot be used. The message is all that a user needs to see. */
export class OptionsError extends Error {
  override name = 'OptionsError';
}
