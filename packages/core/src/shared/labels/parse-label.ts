// Reads a label into its segments. Needs no page, so tools can use it too.
import { nearest } from '../text/nearest.ts';
import { unquote } from '../text/quoted.ts';
import { attributeNames, nameProblem } from './label-names.ts';
import { ARTICLES, ORDINALS, PREPOSITIONS } from './label-pattern.ts';
import { ALL_ROLES, pluralOf, roleNamed, type Role } from './roles.ts';

/** `Tab(Terms of use)`, or one side of a `+`. */
export interface LabelPart {
  name: string;
  value: string | undefined;
  /** The attributes that the name may stand for: as written, then its singular. */
  attributes: string[];
}

/** What stands between two prepositions, such as `the 2nd Active+Tab`. */
export interface LabelSegment {
  text: string;
  /** The ordinal, counted from zero. `last` is -1. */
  index: number | undefined;
  /** Empty for a segment in quotes or backticks. */
  parts: LabelPart[];
  /** Beside `parts`, it is what the name means where no attribute has it. */
  role?: Role;
  /** What stands in quotes. */
  name?: string;
  css?: string;
  containing: string[];
  /** Whether its name stood without quotes, as in `the search input`. */
  isDescribed?: boolean;
  /** What else its words may mean, in order, on a page that has no attribute of their name. */
  fallbacks: LabelSegment[];
}

class LabelProblem extends Error {}

/** The segments of a label, outermost first. Throws if the text is not a label. */
export function parseLabel(label: string): LabelSegment[] {
  if (typeof label !== 'string') {
    throw new TypeError(`A label is a string such as "the Save-Button", not ${String(label)}.`);
  }
  try {
    const words = splitAtTopLevel(label, /\s/).filter((word) => word !== '');
    const phrases: string[][] = [[]];
    for (const word of words) {
      if (PREPOSITIONS.includes(word)) phrases.push([]);
      else phrases.at(-1)?.push(word);
    }
    return phrases.map(parseSegment).reverse();
  } catch (error) {
    if (!(error instanceof LabelProblem)) throw error;
    throw new Error(`"${label}" is not a label: ${error.message}.`);
  }
}

/** `the "sign in" button` for `the sign in button`, which is no sign in a button. */
export function withVerbInQuotes(label: string): string {
  return label.replace(
    /\b(?:sign|log|check|opt|zoom) (?:in|on)(?= ([a-z]+)(?:$| ))/i,
    (verb, next: string) => (roleNamed(next) ? `"${verb}"` : verb),
  );
}

function parseSegment(words: string[]): LabelSegment {
  // A capital A that stands alone is a name, such as a column's.
  const hasArticle = ARTICLES.includes(words[0]?.toLowerCase() ?? '') && words.join() !== 'A';
  const afterArticle = hasArticle ? words.slice(1) : words;
  const isLast = afterArticle[0] === 'last' && /^["`]/.test(afterArticle[1] ?? '');
  const index = isLast ? -1 : parseOrdinal(afterArticle[0] ?? '');
  const names = index === undefined ? [...afterArticle] : afterArticle.slice(1);
  const containing: string[] = [];
  while (names.at(-2) === 'containing' && names.at(-1)?.startsWith('"'))
    containing.unshift(parseText(names.splice(-2)[1]!));
  const [first, ...others] = names;
  if (first === undefined) {
    throw new LabelProblem(`a name is missing${words.length ? ` after "${words.join(' ')}"` : ''}`);
  }
  if (others.length > 0 && /^(?:\d+|NO|no|NOT|not)$/.test(first)) {
    throw new LabelProblem(
      `"${first}" is a count or a negation, and this step does not accept one here`,
    );
  }
  const segment = { text: words.join(' '), index, containing, parts: [], fallbacks: [] };
  if (first.startsWith('"')) return { ...segment, name: parseText(first), role: parseRole(others) };
  if (first.startsWith('`')) return { ...segment, css: parseCss(names) };
  const ordinal = index === undefined ? undefined : afterArticle[0];
  return { ...byName(segment, names), fallbacks: fallbacksOf(segment, names, ordinal) };
}

function byName(segment: LabelSegment, names: string[]): LabelSegment {
  const parts = splitAtTopLevel(names.join(' '), /\+/).map((part) => parsePart(part.trim()));
  const role = roleNamed(names.join(' '));
  const isVague = role?.needsName && segment.containing.length === 0;
  return { ...segment, parts, role: isVague ? undefined : role };
}

/** `user menu button` is the menu button "user", or else the button "user menu". */
function asDescribed(segment: LabelSegment, words: string[]): LabelSegment[] {
  return words.slice(1, 6).flatMap((_, at) => {
    const [name, rest] = [words.slice(0, at + 1).join(' '), words.slice(at + 1).join(' ')];
    const role = roleNamed(rest);
    const isSingular = role && roleNamed(pluralOf(rest)) === role;
    return isSingular ? [{ ...segment, name, role, isDescribed: true }] : [];
  });
}

function fallbacksOf(segment: LabelSegment, names: string[], ordinal?: string): LabelSegment[] {
  const [first = '', ...rest] = names;
  const whole = roleNamed(names.join(' '));
  if (whole && (!whole.isEveryday || whole.isMessage)) return [];
  const described = asDescribed(segment, names);
  if (ordinal === undefined && first === 'last' && /^[^(+]/.test(rest[0] ?? '')) {
    const last = { ...segment, index: -1 };
    // `the last button` is an ordinal, while `the last name field` is more likely a name.
    const named = described.filter(({ name }) => name !== 'last');
    return [...named, byName(last, rest), ...fallbacksOf(last, rest, 'last')];
  }
  if (described.length === 0 || !ordinal || !ORDINALS.includes(ordinal)) return described;
  const [uncounted, words] = [{ ...segment, index: undefined }, [ordinal, ...names]];
  const named = asDescribed(uncounted, words).filter(({ name }) => name !== ordinal);
  return [byName(uncounted, words), ...named, ...described];
}

function parseText(word: string): string {
  if (closingQuote(word, 0) !== word.length - 1)
    throw new LabelProblem(`a space is missing after the quotes of ${word}`);
  if (unquote(word).trim() === '') throw new LabelProblem('its quotes are empty');
  return unquote(word);
}

function parseRole(words: string[]): Role | undefined {
  const written = words.join(' ');
  const role = roleNamed(written);
  if (role || written === '') return role;
  const [meant] = nearest(
    written,
    ALL_ROLES.map(({ phrase }) => phrase),
  );
  throw new LabelProblem(`"${written}" is not a role. The nearest is "${meant}"`);
}

function parseCss([word = '', ...others]: string[]): string {
  if (others.length > 0 || closingQuote(word, 0) !== word.length - 1)
    throw new LabelProblem('only a preposition or "containing" may follow a selector');
  return word.slice(1, -1);
}

function parseOrdinal(word: string): number | undefined {
  if (ORDINALS.includes(word)) return ORDINALS.indexOf(word);
  if (!/^\d+(?:st|nd|rd|th)$/.test(word)) return undefined;
  const position = parseInt(word, 10);
  if (position === 0) throw new LabelProblem('counting starts at "1st"');
  return position - 1;
}

function parsePart(text: string): LabelPart {
  const open = text.indexOf('(');
  const name = open === -1 ? text : text.slice(0, open).trimEnd();
  const problem = nameProblem(name);
  if (problem) throw new LabelProblem(problem);
  if (open !== -1 && closingBracket(text, open) !== text.length - 1) {
    throw new LabelProblem(`only a preposition or "+" may follow the value of "${name}"`);
  }
  const value = open === -1 ? undefined : text.slice(open + 1, -1);
  return { name, value, attributes: attributeNames(name) };
}

/** Not inside brackets, quotes or backticks. */
function splitAtTopLevel(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') {
      at = closingBracket(text, at);
    } else if (at === start && /["`]/.test(text.charAt(at))) {
      at = closingQuote(text, at);
    } else if (separator.test(text.charAt(at))) {
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...pieces, text.slice(start)];
}

function closingBracket(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at;
  }
  throw new LabelProblem('a "(" is never closed');
}

function closingQuote(text: string, open: number): number {
  const mark = text[open];
  for (let at = open + 1; at < text.length; at++) {
    if (text[at] === mark) return at;
    if (text[at] === '\\' && mark === '"') at++;
  }
  throw new LabelProblem(`a ${mark} is never closed`);
}
