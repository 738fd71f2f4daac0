// Spells a definition's pattern out as the sentences that it takes, with gaps for its values.
import { anchored, type Definition } from '../match/definitions.ts';
import { hasGap, patternTree, type PatternNode } from '../match/pattern-tree.ts';
import { expandPattern } from '../match/pattern.ts';
import { parseSentence, type Part } from './sentence.ts';

export interface Gap {
  /** `free` takes any words, and `term` those that its pattern matches. */
  kind: 'element' | 'string' | 'number' | 'json' | 'free' | 'term';
  pattern?: RegExp;
  /** For a key that has its text in single quotes. */
  isSingleQuoted?: boolean;
}

export interface Phrase {
  definition: Definition;
  parts: (Part & { gap?: Gap })[];
  ending: string;
  /** The words that a step must have, each in one of its forms. */
  required: string[][];
}

const MOST_PHRASES = 400;
/** A term with more spellings than this stays one gap, and so does a list. */
const MOST_OF_TERM = 4;
/** While a phrase is parsed, each gap is a character of Unicode's private use area. */
const FIRST_GAP = 0xe000;
const GAP = /[\ue000-\uf8ff]/;

const KINDS: Record<string, Gap['kind']> = {
  element: 'element',
  number: 'number',
  integer: 'number',
  float: 'number',
  json: 'json',
  jsonobject: 'json',
};

function spellingsOf(nodes: PatternNode[], definition: Definition, gaps: Gap[]): string[] {
  const mark = (gap: Gap): string => String.fromCharCode(FIRST_GAP + gaps.push(gap) - 1);
  const ofNode = (node: PatternNode): string[] => {
    if (typeof node === 'string') return [node];
    if ('gap' in node) {
      const gap = mark({ kind: KINDS[node.gap] ?? 'free' });
      return [/^(?:string|modelname)$/.test(node.gap) ? `"${gap}"` : gap];
    }
    if ('choices' in node) {
      const all = node.choices.flatMap((choice) => spellingsOf(choice, definition, gaps));
      return node.isOptional ? ['', ...all] : all;
    }
    const inner = spellingsOf(node.inner, definition, gaps);
    const isList = /,[^]*\)[*+]/.test(definition.findTerm(node.term).pattern);
    if ((inner.length <= MOST_OF_TERM && !isList) || !hasGap(node.inner)) return inner;
    const { source } = expandPattern(`$${node.term}`, definition.findTerm, Infinity);
    return [mark({ kind: 'term', pattern: anchored(source) })];
  };
  return nodes.reduce(
    (starts, node) => {
      const endings = ofNode(node);
      return starts.flatMap((start) => endings.map((end) => start + end)).slice(0, MOST_PHRASES);
    },
    [''],
  );
}

function gapOf({ type, text, start }: Part, source: string, gaps: Gap[]): Gap | undefined {
  if (!GAP.test(text)) return undefined;
  if (type === 'quoted') return { kind: 'string', isSingleQuoted: source[start] === "'" };
  return text.length === 1 ? gaps[text.charCodeAt(0) - FIRST_GAP] : { kind: 'free' };
}

function phrasesOf(definition: Definition): Phrase[] {
  const gaps: Gap[] = [];
  const tree = patternTree(definition.pattern, definition.findTerm);
  // A block is never reworded, so only the first line counts.
  const lines = spellingsOf(tree, definition, gaps).map((spelling) => spelling.split('\n')[0]!);
  return [...new Set(lines)].flatMap((line) => {
    const sentence = parseSentence(line);
    if (!sentence) return [];
    const parts = sentence.parts.map((part) => ({ ...part, gap: gapOf(part, line, gaps) }));
    const literals = parts.filter(({ type, gap }) => !gap && (type === 'word' || type === 'verb'));
    const required = literals.map(({ bases }) => bases).filter(([word]) => /^\D{3}/.test(word!));
    return { definition, parts, ending: sentence.ending, required };
  });
}

/** The phrases of some definitions, and a quick way to those that a step may be a wording of. */
export class PhraseBook {
  readonly phrases: Phrase[];
  readonly #byWord = new Map<string, Phrase[]>();

  constructor(definitions: Definition[]) {
    this.phrases = definitions.flatMap(phrasesOf);
    for (const phrase of this.phrases) {
      const [longest = ['']] = phrase.required.toSorted(([a], [b]) => b!.length - a!.length);
      for (const word of new Set(longest)) {
        if (!this.#byWord.has(word)) this.#byWord.set(word, []);
        this.#byWord.get(word)!.push(phrase);
      }
    }
  }

  withWordsAmong(known: Set<string>): Phrase[] {
    const likely = new Set(['', ...known].flatMap((word) => this.#byWord.get(word) ?? []));
    return [...likely].filter(({ required }) =>
      required.every((bases) => bases.some((base) => known.has(base))),
    );
  }
}
