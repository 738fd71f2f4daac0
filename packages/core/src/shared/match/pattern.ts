// Expands the terms of a pattern. Yadda's dictionary cannot do it here: it fails on a term inside
// a group, on adjacent terms, and on a converter over other terms.
import { FIRST_EDITION } from './editions.ts';
import { TERM, termIn, withoutBraces, type FindTerm, type Term } from './terms.ts';

/** A capture group, or a term together with the groups and terms inside it. */
export interface Slot {
  group: number;
  term?: Term & { name: string };
  inner: Slot[];
}

export interface ExpandedPattern {
  source: string;
  /** The same groups, with the last quoted string allowed to hold bare quotes. */
  looseSource?: string;
  slots: Slot[];
  /** The editions in which one of its terms has become wider. */
  laterEditions: number[];
}

const TOKEN = new RegExp(
  String.raw`\\[1-9]\d*|\\[^]|\[(?:\\[^]|[^\]\\])*\]|${TERM}|\((?:\?(?:<[=!]|[^]))?|[^]`,
  'g',
);

export function expandPattern(
  pattern: string,
  findTerm: FindTerm,
  edition = FIRST_EDITION,
): ExpandedPattern {
  const laterEditions = new Set<number>();
  const pieces: string[] = [];
  let groups = 0;
  let loose: { at: number; pattern: string } | undefined;

  function expandTerm(name: string, enclosing: string[]): Slot {
    if (enclosing.includes(name)) {
      throw new Error(`The term $${name} contains itself: $${[...enclosing, name].join(' -> $')}.`);
    }
    const term = findTerm(name);
    const slot: Slot = { group: ++groups, term: { ...term, name: withoutBraces(name) }, inner: [] };
    pieces.push('(');
    if ('read' in term) {
      if (term.loosePattern) loose = { at: pieces.length, pattern: term.loosePattern };
      let { pattern } = term;
      for (const [since, wider] of Object.entries(term.laterPatterns ?? {})) {
        if (Number(since) <= edition) pattern = wider;
        else laterEditions.add(Number(since));
      }
      pieces.push(pattern);
    } else {
      slot.inner = expand(term.pattern, [...enclosing, name]);
    }
    pieces.push(')');
    return slot;
  }

  function expand(source: string, enclosing: string[]): Slot[] {
    const slots: Slot[] = [];
    for (const token of source.match(TOKEN) ?? []) {
      const name = termIn(token);
      if (name) {
        slots.push(expandTerm(name, enclosing));
      } else if (/^\\[1-9]/.test(token)) {
        const referred = slots[Number(token.slice(1)) - 1];
        pieces.push(referred ? `\\${referred.group}` : token);
      } else {
        if (token === '(' || token === '(?<') slots.push({ group: ++groups, inner: [] });
        pieces.push(token);
      }
    }
    return slots;
  }

  const slots = expand(pattern, []);
  const looseSource = loose && pieces.with(loose.at, loose.pattern).join('');
  return { source: pieces.join(''), looseSource, slots, laterEditions: [...laterEditions] };
}

/** The pattern with each term as a plain group, which is what Yadda ranks by. */
export function withoutTerms(pattern: string): string {
  return pattern.replace(TOKEN, (token) => (termIn(token) ? '(.+)' : token));
}

/** Reads to the end of a group, and gives what each of its alternatives requires. */
function requiredByAlternatives(tokens: string[]): string[][][] {
  const alternatives: string[][][] = [[]];
  let isInRun = false;
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    const required = alternatives.at(-1)!;
    const inner = token.startsWith('(') ? requiredByAlternatives(tokens) : undefined;
    const isLetter = /^[\p{L} ]$/u.test(token) && !/^[?*{]/.test(tokens[0] ?? '');
    if (token === '|') alternatives.push([]);
    else if (isLetter) required.push([(isInRun ? required.pop()![0] : '') + token]);
    else if (inner && /^\((?:\?:)?$/.test(token) && !/^[?*{]/.test(tokens[0] ?? ''))
      required.push(inner.flatMap((one) => longestFirst(one)[0] ?? ['']));
    isInRun = isLetter;
  }
  return alternatives;
}

function longestFirst(required: string[][]): string[][] {
  const shortest = (texts: string[]): number => Math.min(...texts.map(({ length }) => length));
  return required.filter((texts) => shortest(texts) > 1).sort((a, b) => shortest(b) - shortest(a));
}

/** Every match has one text of each list. Looking for them is quicker than compiling and running a pattern. */
export function requiredTexts(pattern: string): string[][] {
  if (/\\[ckux]/.test(pattern)) return [];
  const [only = [], another] = requiredByAlternatives(pattern.match(TOKEN) ?? []);
  return another ? [] : longestFirst(only);
}

export function hasTexts(text: string, required: string[][]): boolean {
  // Loops, since this runs for each step and each definition.
  for (const texts of required) {
    let at = 0;
    while (at < texts.length && !text.includes(texts[at]!)) at++;
    if (at === texts.length) return false;
  }
  return true;
}
