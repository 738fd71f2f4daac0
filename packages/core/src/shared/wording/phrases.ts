// Spells a definition's pattern out as the sentences that it takes, with gaps for its values.
import { anchored, type Definition } from '../match/definitions.ts';
import { hasGap, patternTree, type PatternNode } from '../match/pattern-tree.ts';
import { expandPattern } from '../match/pattern.ts';
import { withoutQuoted } from '../text/quoted.ts';
import { once } from './once.ts';
import { parseSentence, type Part, type Sentence } from './sentence.ts';
import { basesOf, isTellingWord } from './words.ts';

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
}

/** A phrase, before it is parsed. Most never are, since no step has their words. */
interface Spelling {
  /** The words that a step must have, each in one of its forms. */
  required: string[];
  parse: () => Omit<Phrase, 'definition'> | undefined;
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

function spell(definition: Definition): Spelling[] {
  const gaps: Gap[] = [];
  const tree = patternTree(definition.pattern, definition.findTerm);
  // A block is never reworded, so only the first line counts.
  const lines = spellingsOf(tree, definition, gaps).map((spelling) => spelling.split('\n')[0]!);
  return [...new Set(lines)].map((line) => ({
    required: withoutQuoted(line)
      .toLowerCase()
      .replace(/\b(double|right|left) (?=click|tap)/, '$1-')
      .split(' ')
      .filter(isTellingWord),
    parse: once(() => {
      const { parts, ending } = parseSentence(line) ?? { ending: '' };
      const withGaps = parts?.map((part) => ({ ...part, gap: gapOf(part, line, gaps) }));
      return withGaps && { parts: withGaps, ending };
    }),
  }));
}

const MOST_KNOWN = 5000;
const known = new Map<string, Spelling[]>();

/** An editor compiles the definitions anew at each keystroke, and most are as they were. */
function spellOnce(definition: Definition): Spelling[] {
  const id = `${definition.pattern}\0${definition.forms[0].regex.source}`;
  if (known.size > MOST_KNOWN) known.clear();
  if (!known.has(id)) known.set(id, spell(definition));
  return known.get(id)!;
}

/** The phrases of some definitions, and a quick way to those that a step may be a wording of. */
export class PhraseBook {
  /** By their required words, with spaces between them. */
  readonly #groups = new Map<string, { required: string[]; members: [Definition, Spelling][] }>();
  readonly #bases = new Map<string, string[]>();

  constructor(definitions: Definition[]) {
    for (const definition of definitions) {
      for (const spelling of spellOnce(definition)) {
        const { required } = spelling;
        const id = required.join(' ');
        if (!this.#groups.has(id)) this.#groups.set(id, { required, members: [] });
        this.#groups.get(id)!.members.push([definition, spelling]);
      }
    }
    for (const word of new Set([...this.#groups.values()].flatMap(({ required }) => required)))
      this.#bases.set(word, basesOf(word));
  }

  /** The phrases whose required words pass a test. */
  where(passes: (required: string[]) => boolean): Phrase[] {
    return [...this.#groups.values()]
      .flatMap(({ required, members }) => (passes(required) ? members : []))
      .flatMap(([definition, { parse }]) => {
        const phrase = parse();
        return phrase ? { definition, ...phrase } : [];
      });
  }

  get words(): string[] {
    return [...this.#bases.keys()];
  }

  likelyFor({ tokens, parts }: Sentence): Phrase[] {
    const written = tokens.flatMap(({ text, type }) =>
      type === 'word' ? basesOf(text.toLowerCase()) : [],
    );
    const present = new Set([...written, ...parts.flatMap(({ bases }) => bases)]);
    const shared = new Set(
      this.words.filter((word) => this.#bases.get(word)!.some((base) => present.has(base))),
    );
    return this.where((required) => required.every((word) => shared.has(word)));
  }
}
