/** What stands under `"ember-yadda"` in the app's package.json. */
export interface Options {
  /** A Gherkin language code (`de`) or the name of a Yadda localisation (`German`). */
  language: string;
  dialect: 'auto' | 'gherkin' | 'yadda';
  framework: 'qunit' | 'mocha';
  /** Whether a negated check fails when its label finds nothing. */
  strict: boolean;
  /** Whether the ready-made steps see and touch the page as a person does. */
  realistic?: boolean;
  /** Whether `Posts` finds `data-test-posts` where the page has that, or always `data-test-post`. */
  plurals?: 'as-written' | 'singular';
  /** Whether a step that fits no definition as it is written is read again, as people would mean it. */
  wording?: 'free' | 'exact';
  /** Whether the clock jumps to the next timer, where a realistic step would wait for it. */
  fastForward?: boolean;
  /** What becomes of a pass that may prove nothing. */
  doubtful?: 'warn' | 'fail';
  /** In milliseconds. */
  stepTimeout: number;
  /** How long a step waits for the page, in milliseconds. */
  waitTimeout?: number;
  leftPlaceholderChar: string;
  rightPlaceholderChar: string;
}

/** Timers overflow beyond this, and fire at once. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const DEFAULT_OPTIONS: Readonly<Required<Options>> = {
  language: 'en',
  dialect: 'auto',
  framework: 'qunit',
  strict: false,
  realistic: false,
  plurals: 'as-written',
  wording: 'free',
  fastForward: false,
  doubtful: 'warn',
  stepTimeout: 30_000,
  waitTimeout: 3000,
  leftPlaceholderChar: '[',
  rightPlaceholderChar: ']',
};

/** Options that cannot be used. The message is all that a user needs to see. */
export class OptionsError extends Error {
  override name = 'OptionsError';
}
