// Turns the ways in which people name an element into a label.
import { EVERYDAY_LABEL_PATTERN, ORDINALS, PREPOSITIONS } from '../labels/label-pattern.ts';
import { isPronoun } from '../labels/label-names.ts';
import { parseLabel } from '../labels/parse-label.ts';
import { ALL_ROLES, pluralOf } from '../labels/roles.ts';
import { anchored } from '../match/definitions.ts';
import { mentionsVariable } from '../match/variables.ts';
import type { Part } from './sentence.ts';
import { joinTokens } from './tokens.ts';

const roles = ALL_ROLES.flatMap(({ phrase }) => [pluralOf(phrase), phrase])
  .sort((a, b) => b.length - a.length)
  .map((phrase) => phrase.replaceAll(' ', '[ -]?'));

/** In these rules, each text in quotes is its number in quotes. */
const PIECES = {
  TEXT: '"\\d+"',
  ROLE: `(?:${roles.join('|')})`,
  CAPTIONED: '(?:button|link|tab|option|heading|label|menu item|checkbox|radio button)s?',
  START: `(?<=^|\\b(?:an?|the|${[...PREPOSITIONS, ...ORDINALS].join('|')}|last|\\d+\\w\\w) )`,
  END: `(?=$| (?:${PREPOSITIONS.join('|')}|containing) )`,
};

const lowerCase = (words: string): string => words.toLowerCase();

// prettier-ignore
const RULES: [pattern: string, replacement: string | typeof lowerCase][] = [
  ['(?:^|(?<= ))(?:an?|the|any)(?= \\S)', lowerCase],
  [`(?<= )(?:${PREPOSITIONS.join('|')}|within)(?= (?:an? |the |TEXT))`, lowerCase],
  ['(?<=TEXT )ROLE(?!\\S)', lowerCase],
  ['(?:^|(?<= ))any ', ''],
  ['\\bcheck box', 'checkbox'],
  ['\\bheading (?:of |at )?level ([1-6])', 'level $1 heading'],
  // `within "#cart"` is about a container, where `in "Cart"` may find just its heading.
  ['(?<=(?:^| )within )(?:the )?(TEXT)END', 'the $1 element'],
  ['(?<= )(?:within|inside of|from within)(?= )', 'in'],
  [' (?:that|which) (?:contains?|includes?) (?:the text )?(?=TEXT)', ' containing '],
  [' containing (?:the )?text (?=TEXT)', ' containing '],
  ['START(CAPTIONED) (?:with (?:the )?text|saying|(?:that|which) (?:says|reads)) (TEXT)', '$2 $1'],
  [' (?:with (?:the )?text|saying|(?:that|which) (?:says|reads)) (?=TEXT)', ' containing '],
  ['(?<=\\b(?:row|item|article)) (?:with|for) (?=TEXT)', ' containing '],
  ['START(ROLE) (?:(?:with (?:the )?(?:label|name|title|alt(?: text)?)|named|called|labell?ed|titled) )?(TEXT)END', '$2 $1'],
  ['START(field|input) (?:with|having) (?:the )?(?:id|placeholder) (TEXT)END', '$2 $1'],
  ['STARTelement (?:with|having) (?:the )?(id|name) (TEXT)END', '`[$1=$2]`'],
  ['STARTelement (?:with|having) (?:the )?class (TEXT)END', '`[class~=$1]`'],
  ['STARTelement (?:(?:with|having) (?:the )?(?:css|(?:css )?selector)|matching) (TEXT)END', '$1 element'],
  ['(?<=TEXT )ROLE(?!\\S)', lowerCase],
];

let compiled: { rules: [RegExp, string | typeof lowerCase][]; label: RegExp } | undefined;

function compile(): NonNullable<typeof compiled> {
  const spelt = (pattern: string): string =>
    pattern.replace(/TEXT|ROLE|CAPTIONED|START|END/g, (name) => PIECES[name as 'TEXT']);
  return {
    rules: RULES.map(([pattern, replacement]) => [new RegExp(spelt(pattern), 'gi'), replacement]),
    label: anchored(EVERYDAY_LABEL_PATTERN),
  };
}

/** Whether it can be looked up. One with a variable can be told only once that has a value. */
export function isWellFormedLabel(label: string): boolean {
  try {
    return parseLabel(label).every(({ parts }) => parts.every(({ name }) => !isPronoun(name)));
  } catch {
    return mentionsVariable(label);
  }
}

const isLabel = (text: string): boolean => compiled!.label.test(text) && isWellFormedLabel(text);

const MOST_KNOWN = 20_000;
const known = new Map<string, string | undefined>();

function reword(masked: string, isAfterWithin: boolean): string | undefined {
  const { rules } = (compiled ??= compile());
  if (!isAfterWithin && isLabel(masked)) return masked;
  const reworded = rules
    .reduce(
      (text, [pattern, replacement]) => text.replace(pattern, replacement as string),
      isAfterWithin ? `within ${masked}` : masked,
    )
    .slice(isAfterWithin ? 'within '.length : 0);
  return isLabel(reworded) ? reworded : undefined;
}

/** The label that these parts of a step stand for, if they are one. */
export function labelOf(parts: Part[], isAfterWithin = false): string | undefined {
  const values: string[] = [];
  const mask = ({ type, text }: Part): string =>
    type === 'quoted' || text.startsWith('`') ? text[0]! + (values.push(text) - 1) + text[0] : text;
  if (parts.some(({ type, text }) => type === 'code' && !text.startsWith('`'))) return undefined;
  const masked = joinTokens(parts.map((part) => ({ ...part, text: mask(part) })));
  const id = `${isAfterWithin} ${masked}`;
  if (known.size > MOST_KNOWN) known.clear();
  if (!known.has(id)) known.set(id, reword(masked, isAfterWithin));
  return known
    .get(id)
    ?.replace(
      /(?<![^\s=])(["`])(\d+)\1(?![^\s\]])/g,
      (found, _quote, at: string) => values[Number(at)] ?? found,
    );
}
