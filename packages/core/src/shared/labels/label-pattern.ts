// What counts as a label inside a step. No word can be read in two ways, so matching is linear.
import { QUOTED } from '../text/quoted.ts';
import { ALL_ROLES, pluralOf, ROLES } from './roles.ts';

export const ARTICLES = ['a', 'an', 'the'];
export const PREPOSITIONS = ['in', 'inside', 'under', 'of', 'on', 'from'];
export const ORDINALS = [
  'first',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
  'ninth',
  'tenth',
];

const article = '(?:[Aa]n?|[Tt]he)';
const preposition = `(?:${PREPOSITIONS.join('|')})`;
const ordinal = `(?:\\d+(?:st|nd|rd|th)|${ORDINALS.join('|')})`;
const reserved = `(?:${article}|${preposition}|${ordinal}|\\d+|NO|no|NOT|not)(?!\\S)`;

// A `${variable}` is filled in after matching.
const letter = '(?:[^\\s"\'`()+,:{}]|\\$\\{[^\\s{}]+\\})';
// Only capitalised words may be joined by spaces: with any words, `NO visible Posts` would be a label.
const capitalised = `[A-Z]${letter}*`;
const name = `(?!${reserved})(?:${capitalised}(?: (?!NOT?(?!\\S))${capitalised})*|(?![A-Z])${letter}+)`;
const value = '\\((?:[^()\\n]|\\([^()\\n]*\\))*\\)';
const part = `${name}(?:${value})?`;
const parts = `${part}(?:\\+${part})*`;

function labelOf(core: string, position = ordinal): string {
  const segment = `(?:${article} )?(?:${position} )?${core}`;
  return `${segment}(?: ${preposition} ${segment})*`;
}

/** The labels of the first edition, which are attributes alone. */
export const NAMES_PATTERN = labelOf(parts);

function anyOf(phrases: string[], space: string): string {
  const spellings = phrases.flatMap((phrase) => [pluralOf(phrase), phrase]);
  return spellings.map((words) => words.replaceAll(' ', space)).join('|');
}

const phrases = ROLES.map(({ phrase }) => phrase);
const named = `${QUOTED}(?: (?:${anyOf(phrases, '[ -]?')}))?`;
// A role of one word is a name as well.
const role = anyOf(
  phrases.filter((phrase) => phrase.includes(' ')),
  ' ',
);

/** The second edition adds roles, names in quotes and CSS. */
export const LABEL_PATTERN = labelOf(
  `(?:${named}|\`[^\`\\n]+\`|${role}|${parts})(?: containing ${QUOTED})*`,
);

export const NUMBER_WORDS = `zero one two three four five six seven eight nine ten eleven twelve
  thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty`.split(/\s+/);

/** With one of these for a name, `I should NOT see the hidden button` could never fail. */
const NEVER_NAMES =
  `and or but with without within into onto to at by for as than outside above below
  beside near following containing should must is are be has have last least most only exactly any some each every
  all both either other another more such same this that these those my your his her its our their
  hidden shown open active inactive current empty blank invalid valid broken duplicate extra missing
  selected red green blue yellow orange grey gray black white big small large`.split(/\s+/);

const neverName = `(?:${[...NEVER_NAMES, ...NUMBER_WORDS].join('|')}|[a-z]{3,}ed|[a-z]{2,}[ai]ble)(?!\\S)`;
const nameWord = `(?!${reserved}|${neverName})[A-Za-z][\\w-]*`;
const allPhrases = ALL_ROLES.map(({ phrase }) => phrase);
const longPlurals = allPhrases.filter((phrase) => phrase.includes(' ')).map(pluralOf);
// The words come first and the role is looked back for, so that `radio button` is read in one way.
const described = `${nameWord}(?: ${nameWord}){1,4}(?<=(?<!\\S)(?:${allPhrases.join('|').replaceAll(' ', '[ -]?')}))`;

/** The third edition adds everyday words for roles, `last`, and a name without quotes before a role. */
export const EVERYDAY_LABEL_PATTERN = labelOf(
  `(?:${QUOTED}(?: (?:${anyOf(allPhrases, '[ -]?')}))?|\`[^\`\\n]+\`|level [1-6] heading|${longPlurals.join('|')}|${described}|${parts})(?: containing ${QUOTED})*`,
  `(?:${ordinal}|last)`,
);

const ONLY_NAMES = new RegExp(`^(?:${NAMES_PATTERN})$`);

/** Whether the first release took this label in a step, so that what it means there must stay. */
export function isFirstEdition(label: string): boolean {
  return ONLY_NAMES.test(label);
}
