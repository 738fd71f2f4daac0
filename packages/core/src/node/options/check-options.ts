import { LONGEST_TIMEOUT, OptionsError, type Options } from '../../shared/model/options.ts';
import { findLanguage, suggestLanguage } from '../read/language/find-language.ts';
import { nearest } from '../../shared/text/nearest.ts';

/** Says what is wrong with a value, if anything is. */
type Check = (value: unknown) => string | undefined;

const oneOf =
  (...allowed: string[]): Check =>
  (value) =>
    allowed.includes(value as string)
      ? undefined
      : `It must be one of "${allowed.join('", "')}". Did you mean "${nearest(String(value), allowed)[0]}"?`;

const punctuationMark: Check = (value) =>
  typeof value === 'string' && /^[^\p{L}\p{N}\s]$/u.test(value)
    ? undefined
    : 'It must be one punctuation mark, such as "{" or "}".';

const trueOrFalse: Check = (value) =>
  typeof value === 'boolean' ? undefined : 'It must be true or false, without quotes.';

const millisecondsFrom =
  (least: number): Check =>
  (value) =>
    typeof value === 'number' && value >= least && value <= LONGEST_TIMEOUT
      ? undefined
      : `It must be a number of milliseconds, from ${least} to ${LONGEST_TIMEOUT}.`;

const CHECKS: Record<keyof Options, Check> = {
  language: (value) =>
    typeof value === 'string' && findLanguage(value) ? undefined : suggestLanguage(String(value)),
  dialect: oneOf('auto', 'gherkin', 'yadda'),
  framework: oneOf('qunit', 'mocha'),
  strict: trueOrFalse,
  realistic: trueOrFalse,
  plurals: oneOf('as-written', 'singular'),
  wording: oneOf('free', 'exact'),
  fastForward: trueOrFalse,
  doubtful: oneOf('warn', 'fail'),
  stepTimeout: millisecondsFrom(1),
  waitTimeout: millisecondsFrom(0),
  leftPlaceholderChar: punctuationMark,
  rightPlaceholderChar: punctuationMark,
};

/** Returns the options that are set, or throws an error that begins with their `origin`. */
export function checkOptions(written: unknown, origin: string): Partial<Options> {
  if (typeof written !== 'object' || written === null || Array.isArray(written)) {
    throw new OptionsError(`${origin}: expected an object, such as { "strict": true }.`);
  }
  const entries = Object.entries(written).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(CHECKS, name)) {
      const known = Object.keys(CHECKS);
      throw new OptionsError(
        `${origin}: unknown option "${name}". Did you mean "${nearest(name, known)[0]}"? The options are ${known.join(', ')}.`,
      );
    }
    const problem = CHECKS[name as keyof Options](value);
    if (problem) {
      throw new OptionsError(`${origin}: "${name}" cannot be ${JSON.stringify(value)}. ${problem}`);
    }
  }
  return Object.fromEntries(entries);
}
