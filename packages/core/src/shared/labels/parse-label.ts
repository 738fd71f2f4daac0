// Reads a label into its segments. Needs no page, so tools can use it too.
import { nearest } from '../text/nearest.ts';
import { unquote } from '../text/quoted.ts';
import { attributeNames, nameProblem } from './label-names.ts';
import { ARTICLES, ORDINALS, PREPOSITIONS } from './label-pattern.ts';
import { roleNamed, ROLES, type Role } from './roles.ts';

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
  /** The ordinal, counted from zero. */
  index: number | undefined;
  /** Empty for a segment in quotes or backticks. */
  parts: LabelPart[];
  /** Beside `parts`, it is what the name means where no attribute has it. */
  role?: Role;
  /** What stands in quotes. */
  name?: string;
  css?: string;
  containing: string[];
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

function parseSegment(words: string[]): LabelSegment {
  // A capital A that stands alone is a name, such as a column's.
  const hasArticle = ARTICLES.includes(words[0]?.toLowerCase() ?? '') && words.join() !== 'A';
  const afterArticle = hasArticle ? words.slice(1) : words;
  const index = parseOrdinal(afterArticle[0] ?? '');
  const names = index === undefined ? [...afterArticle] : afterArticle.slice(1);
  const containing: string[] = [];
  while (names.at(-2) === 'containing' && names.at(-1)?.startsWith('"'))
    containing.unshift(parseText(names.splice(-2)[1]!));
  const [first, ...others] = names;
  if (first === undefined) {
    throw new LabelProblem(`a name is missing${words.length ? ` after "${words.join(' ')}"` : ''}`);
  }
  if (others.length > 0 && /^(?:\d+|NO|no|NOT|not)$/.test(first)) {
    throw new LabelProblem(`"${first}" belongs to a step, and this one does not take it here`);
  }
  const segment = { text: words.join(' '), index, containing, parts: [] };
  if (first.startsWith('"')) return { ...segment, name: parseText(first), role: parseRole(others) };
  if (first.startsWith('`')) return { ...segment, css: parseCss(names) };
  const parts = splitAtTopLevel(names.join(' '), /\+/).map((part) => parsePart(part.trim()));
  return { ...segment, parts, role: roleNamed(names.join(' ')) };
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
    ROLES.map(({ phrase }) => phrase),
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
