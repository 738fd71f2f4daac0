// What counts as a label inside a step. No word can be read in two ways, so matching is linear.
import { QUOTED } from '../text/quoted.ts';
import { pluralOf, ROLES } from './roles.ts';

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

function labelOf(core: string): string {
  const segment = `(?:${article} )?(?:${ordinal} )?${core}`;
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

export const LABEL_PATTERN = labelOf(
  `(?:${named}|\`[^\`\\n]+\`|${role}|${parts})(?: containing ${QUOTED})*`,
);

const ONLY_NAMES = new RegExp(`^(?:${NAMES_PATTERN})$`);

/** Whether the first release took this label in a step, so that what it means there must stay. */
export function isFirstEdition(label: string): boolean {
  return ONLY_NAMES.test(label);
}
