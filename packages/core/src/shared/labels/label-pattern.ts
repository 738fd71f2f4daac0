// What counts as a label inside a step. No word can be read in two ways, so matching is linear.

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
const segment = `(?:${article} )?(?:${ordinal} )?${part}(?:\\+${part})*`;

export const LABEL_PATTERN = `${segment}(?: ${preposition} ${segment})*`;
