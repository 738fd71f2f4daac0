// Lays a step against a phrase, and writes it in the phrase's words. Each difference has a cost.
import { roleNamed } from '../labels/roles.ts';
import { fillGap } from './gaps.ts';
import { labelOf } from './label-wording.ts';
import type { Phrase } from './phrases.ts';
import type { Part, Sentence } from './sentence.ts';
import { ARTICLES, digitsOf, PRONOUNS, SCOPE_WORDS } from './words.ts';

/** Only their order matters: a reading keeps as much as it can of what was written. */
const COSTS = { word: 1, form: 10, mark: 20, label: 50, filler: 100, order: 200 };

/** What else may differ, and at what cost, for a suggestion. A reading has none of these. */
export interface Edits {
  replace(wanted: Part, written: Part): number | undefined;
  insert(phrase: Phrase, at: number): number | undefined;
  drop(step: Sentence, at: number): number | undefined;
}

export interface Alignment {
  text: string;
  /** The text with each label between two `\0`. */
  marked: string;
  cost: number;
  /** Whether it needs `within` for `in`, or the like. */
  hasSynonym: boolean;
}

/** The best way through the rest of the phrase and the step. */
interface Path {
  cost: number;
  /** One for each of the phrase's remaining parts. */
  texts: string[];
  scope?: string;
  hasSynonym?: boolean;
}

type Move = [wanted: number, written: number, cost: number, texts: string[], isSynonym?: boolean];

const overlap = (a: string[], b: string[]): boolean => a.some((one) => b.includes(one));
const isArticle = (part?: Part): boolean => ARTICLES.has(part?.word.split(' ')[0] ?? '');
const isRole = (part?: Part): boolean => part?.type === 'word' && !!roleNamed(part.word);

function costOfSame(wanted: Part, written: Part): number | undefined {
  if (wanted.text === written.text) return 0;
  if (wanted.type === 'verb' || written.type === 'verb') {
    const isSame = !wanted.isNegated === !written.isNegated && overlap(wanted.bases, written.bases);
    const isOneMood = !wanted.modal === !written.modal;
    return isSame ? COSTS.form + Number(!isOneMood) : undefined;
  }
  if (wanted.type === 'quoted' || wanted.type === 'code') return undefined;
  const isOneKind =
    (wanted.type === 'who' && written.type === 'who') ||
    (ARTICLES.has(wanted.word) && ARTICLES.has(written.word));
  const [a, b] = [wanted, written].map(({ word }) => digitsOf(word) ?? word);
  return a === b || isOneKind ? COSTS.form : undefined;
}

class Aligner {
  readonly #phrase: Phrase;
  readonly #step: Sentence;
  readonly #edits: Edits | undefined;
  readonly #paths = new Map<number, Path | undefined>();

  constructor(phrase: Phrase, step: Sentence, edits?: Edits) {
    this.#phrase = phrase;
    this.#step = step;
    this.#edits = edits;
  }

  /** @param at Where in the phrase. @param from Where in the step. */
  pathFrom(at: number, from: number): Path | undefined {
    const id = at * 1000 + from;
    if (this.#paths.has(id)) return this.#paths.get(id);
    let best = at === this.#phrase.parts.length ? this.#endAt(from) : undefined;
    for (const [wanted, written, cost, texts, isSynonym] of this.#moves(at, from)) {
      const rest = this.pathFrom(at + wanted, from + written);
      if (!rest || (best && best.cost <= cost + rest.cost)) continue;
      const hasSynonym = isSynonym || rest.hasSynonym;
      best = { ...rest, cost: cost + rest.cost, texts: [...texts, ...rest.texts], hasSynonym };
    }
    this.#paths.set(id, best);
    return best;
  }

  /** What is left of the step may say where the phrase's one element lies: `… in the dialog`. */
  #endAt(from: number): Path | undefined {
    const [first, ...rest] = this.#step.parts.slice(from);
    if (!first) return { cost: 0, texts: [] };
    const labels = this.#phrase.parts.filter(({ gap }) => gap?.kind === 'element');
    const isScope =
      labels.length === 1 &&
      (SCOPE_WORDS.has(first.word) || first.word === 'on') &&
      (isArticle(rest[0]) || /^["`\p{Lu}]/u.test(rest[0]?.text ?? ''));
    const scope = isScope ? labelOf(rest, first.word === 'within') : undefined;
    return scope === undefined ? undefined : { cost: COSTS.order, texts: [], scope };
  }

  *#moves(at: number, from: number): Generator<Move> {
    const [wanted, written] = [this.#phrase.parts[at], this.#step.parts[from]];
    if (wanted && written) yield* wanted.gap ? this.#intoGap(at, from) : this.#pairings(at, from);
    if (wanted && written) yield* this.#swaps(at, from);
    const inserting = wanted && !wanted.gap ? this.#costOfInserting(at, from) : undefined;
    if (inserting !== undefined) yield [1, 0, inserting, [wanted!.text]];
    const dropping = written && this.#costOfDropping(from);
    if (dropping !== undefined) yield [0, 1, dropping, []];
  }

  *#pairings(at: number, from: number): Generator<Move> {
    const [wanted, written] = [this.#phrase.parts[at]!, this.#step.parts[from]!];
    const same = costOfSame(wanted, written);
    const isSynonym = same === undefined && wanted.word === 'in' && SCOPE_WORDS.has(written.word);
    const cost = isSynonym ? COSTS.label : (same ?? this.#edits?.replace(wanted, written));
    if (cost !== undefined) yield [1, 1, cost, [wanted.text], isSynonym];
  }

  *#intoGap(at: number, from: number): Generator<Move> {
    const { gap } = this.#phrase.parts[at]!;
    const { parts } = this.#step;
    for (let end = from + 1; end <= parts.length; end++) {
      if (!this.pathFrom(at + 1, end)) continue;
      const text = fillGap(gap!, this.#step, from, end);
      if (text === undefined) continue;
      const isOpen = gap!.kind === 'element' || gap!.kind === 'free';
      const isReworded = gap!.kind === 'element' && !hasWordsOf(text, parts.slice(from, end));
      yield [
        1,
        end - from,
        (isOpen ? end - from : 0) * COSTS.word + (isReworded ? COSTS.label : 0),
        [text],
      ];
    }
  }

  /** `the button "Save"` for a phrase with `the $string button`, and the other way round. */
  *#swaps(at: number, from: number): Generator<Move> {
    const pair = this.#phrase.parts.slice(at, at + 2);
    const written = this.#step.parts.slice(from, from + 2).reverse();
    if (pair.length < 2 || written.length < 2 || !pair.some(isRole)) return;
    const texts = pair.map(({ gap, word, text }, which) =>
      gap?.kind === 'string'
        ? fillGap(gap, this.#step, from + 1 - which, from + 2 - which)
        : word === written[which]!.word
          ? text
          : undefined,
    );
    if (pair.some(({ gap }) => gap) && texts.every((text) => text !== undefined))
      yield [2, 2, COSTS.order, texts];
  }

  #costOfInserting(at: number, from: number): number | undefined {
    const { parts } = this.#phrase;
    const [wanted, written] = [parts[at]!, this.#step.parts[from]];
    if (wanted.type === 'who') {
      const hasNobody = !this.#step.parts.some(({ type }) => type === 'who');
      const isAtVerb = written?.type === 'verb' || written?.type === 'word';
      if (hasNobody && isAtVerb && !isArticle(this.#step.parts[from - 1])) return COSTS.form;
    }
    // Otherwise `I buy no milk` would fit `I buy a (.+)`.
    const isBeforeAnything = isArticle(wanted) && parts[at + 1]?.gap?.kind === 'free';
    if (wanted.type !== 'filler' || isBeforeAnything) return this.#edits?.insert(this.#phrase, at);
    return /^[,:]$/.test(wanted.text) ? COSTS.mark : COSTS.filler;
  }

  #costOfDropping(from: number): number | undefined {
    const { type, word, text } = this.#step.parts[from]!;
    const needsNobody = !this.#phrase.parts.some((part) => part.type === 'who');
    if (type === 'who' && PRONOUNS.has(word) && needsNobody) return COSTS.filler;
    if (type !== 'filler') return this.#edits?.drop(this.#step, from);
    return /^[,:]$/.test(text) ? COSTS.mark : COSTS.filler;
  }
}

const hasWordsOf = (label: string, parts: Part[]): boolean =>
  label.length === parts.reduce((length, { text }) => length + text.length + 1, -1) &&
  label.endsWith(parts.at(-1)!.text);

/** None if the step is no wording of the phrase. */
export function align(phrase: Phrase, step: Sentence, edits?: Edits): Alignment | undefined {
  const path = new Aligner(phrase, step, edits).pathFrom(0, 0);
  if (!path) return undefined;
  const pieces = phrase.parts.map(({ gap, start }, at) => {
    const space = at === 0 || phrase.parts[at - 1]!.end === start ? '' : ' ';
    const scope = path.scope ? ` in ${path.scope}` : '';
    return space + (gap?.kind === 'element' ? `\0${path.texts[at]}${scope}\0` : path.texts[at]);
  });
  const marked = pieces.join('') + phrase.ending;
  return {
    text: marked.replaceAll('\0', ''),
    marked,
    cost: path.cost,
    hasSynonym: !!path.hasSynonym,
  };
}
