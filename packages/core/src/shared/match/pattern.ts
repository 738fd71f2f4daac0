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

/** The longest run of letters and spaces that every match has. Looking for it is quicker than matching. */
export function requiredText(pattern: string): string {
  const runs = [''];
  let depth = 0;
  for (const token of pattern.match(TOKEN) ?? []) {
    if (/^\\[ckux]/.test(token) || (token === '|' && depth === 0)) return '';
    if (/^[?*{]/.test(token)) runs.push(runs.pop()!.slice(0, -1));
    depth += Number(token.startsWith('(')) - Number(token === ')');
    runs.push(depth === 0 && /^[\p{L} ]$/u.test(token) ? runs.pop() + token : '');
  }
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}
