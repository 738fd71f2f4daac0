// Reads a step again, when no definition fits it as it is written.
import { isReadyMade, type Definition } from '../match/definitions.ts';
import { keepLowest } from '../match/keep-lowest.ts';
import type { Match, Matcher } from '../match/matcher.ts';
import { blockOf } from '../match/step-text.ts';
import type { Step, StepKind } from '../model/feature.ts';
import { ACTION_RULES, ORDER_RULES } from './action-rules.ts';
import { align, type Alignment } from './align.ts';
import { CHECK_RULES } from './check-rules.ts';
import { IDIOM_WORDS, IDIOMS } from './idioms.ts';
import { mayMean } from './keywords.ts';
import { once } from './once.ts';
import { PhraseBook } from './phrases.ts';
import { RuleTable, type Condition, type Meaning } from './rule.ts';
import { parseSentence, withScopeLast, type Sentence } from './sentence.ts';
import { isPicky, rematch, shapeOf } from './shape.ts';
import { splitTiming, type Timing } from './timing.ts';
import { joinTokens } from './tokens.ts';
import { isWellFormed } from './well-formed.ts';

export interface Reading {
  /** In its definition's words, and with that one's keyword. */
  step: Step;
  match: Match;
  /** What it means on some pages. Without a `reading`, no definition has those words. */
  conditions: (Condition & { reading?: Reading })[];
  timing?: Timing;
  /** With a timing: whether the check fits as it is written. */
  isExact?: boolean;
}

interface Candidate extends Reading {
  cost: number;
  isCheck: boolean;
}

/** More than any difference in wording. */
const OTHER_KEYWORD = 10_000;
/** Less than any, so that it only decides a tie. */
const NOT_OWN = 0.5;

const ruleTable = once(() => new RuleTable({ ...ORDER_RULES, ...ACTION_RULES, ...CHECK_RULES }));
const idiomTable = once(() => new RuleTable(IDIOMS));
export const rulePhrases = once(() => new PhraseBook(ruleTable().definitions));

function inWordsOf({ keyword }: Definition, text: string, step: Step): Step {
  return keyword === 'Define'
    ? { ...step, text }
    : { ...step, text, keyword: `${keyword} `, kind: keyword };
}

/** The reading of a shape, for a step of that shape. */
function filled(
  { step: read, match, conditions }: Reading,
  step: Step,
  fill: (text: string) => string,
): Reading | undefined {
  const own = inWordsOf(match.definition, fill(read.text), step);
  const ownMatch = rematch(match, own);
  return (
    ownMatch && {
      step: own,
      match: ownMatch,
      conditions: conditions.map(({ label, text, reading, isFound }) => ({
        label: fill(label),
        text: fill(text),
        isFound,
        reading: reading && filled(reading, step, fill),
      })),
    }
  );
}

function isSame(a: Reading, b: Reading): boolean {
  return (
    a.match.definition.stepFunction === b.match.definition.stepFunction &&
    (a.match.definition === b.match.definition ||
      a.step.text === b.step.text ||
      JSON.stringify(a.match.captures.slice(1)) === JSON.stringify(b.match.captures.slice(1)))
  );
}

/** The closest. A statement with no keyword to go by could be a check as well as set-up. */
function closestOf(candidates: Candidate[], kind: StepKind): Candidate[] {
  const groups = [true, false].map((isCheck) =>
    candidates.filter((one) => one.isCheck === isCheck),
  );
  const closest = (kind === 'Any' ? groups : [candidates]).flatMap((group) =>
    keepLowest(group, ({ cost }) => cost),
  );
  return closest.filter((one, at) => closest.findIndex((other) => isSame(one, other)) === at);
}

/** The phrases of a book that a step is a wording of. */
function alignmentsIn(book: PhraseBook, sentence: Sentence): [Definition, Alignment][] {
  return book.likelyFor(sentence).flatMap((phrase): [Definition, Alignment][] => {
    const alignment = align(phrase, sentence);
    return alignment ? [[phrase.definition, alignment]] : [];
  });
}

export class StepReader {
  readonly matcher: Matcher;
  readonly phrases: () => PhraseBook;
  readonly #known = new Map<string, Reading[]>();
  readonly #shapes = new Map<string, Reading[]>();
  readonly #picky: () => PhraseBook;

  constructor(matcher: Matcher) {
    this.matcher = matcher;
    this.phrases = once(() => new PhraseBook(matcher.definitions));
    this.#picky = once(() => new PhraseBook(matcher.definitions.filter(isPicky)));
  }

  /**
   * None for an undefined step, and several for an ambiguous one.
   * @param kind What the step's keyword comes to.
   */
  read(step: Step, kind: StepKind): Reading[] {
    const id = `${kind}\0${step.keyword}\0${step.text}${blockOf(step)}`;
    if (!this.#known.has(id))
      this.#known.set(
        id,
        this.#readTimed(step) ?? this.#readByShape(step, kind) ?? this.#read(step, kind),
      );
    return this.#known.get(id)!;
  }

  /** What a step that fits as it stands means on a page where its label finds nothing. */
  conditionsOf(step: Step, { definition }: Match): Reading['conditions'] {
    if (!isReadyMade(definition) || !IDIOM_WORDS.test(step.text)) return [];
    const [meaning] = idiomTable().definitions.flatMap(
      (rule) => idiomTable().apply(rule, step.text) ?? [],
    );
    const others = typeof meaning === 'object' ? meaning.conditions : [];
    return this.#withReadings(
      others.filter(({ text }) => text !== step.text),
      step,
    );
  }

  /** Any check, with `never` or with `for 2 seconds` after it. It keeps its words. */
  #readTimed(step: Step): Reading[] | undefined {
    const { check: text, timing } = splitTiming(step.text) ?? {};
    if (text === undefined || splitTiming(text)) return undefined;
    const check: Step = { ...step, text, keyword: 'Then ', kind: 'Then' };
    const exact = this.matcher.match(check).filter(isWellFormed);
    const readings =
      exact.length > 0
        ? exact.map((match) => ({ match, conditions: this.conditionsOf(check, match) }))
        : this.read(check, 'Then');
    const checks = readings.filter(({ match: { definition } }) =>
      /^Then (?!pause|debug)/.test(definition.key),
    );
    const timed = checks.map((one) => ({ ...one, step, timing, isExact: exact.length > 0 }));
    return timed.length > 0 ? timed : undefined;
  }

  /** Steps that differ only in their texts are read once, with stand-ins for the texts. */
  #readByShape(step: Step, kind: StepKind): Reading[] | undefined {
    const { text, fill } = shapeOf(step.text);
    if (text === step.text || blockOf(step) !== '') return undefined;
    const id = `${kind}\0${text}`;
    if (!this.#shapes.has(id)) {
      const sentence = parseSentence(text);
      const isBlind = sentence && this.#picky().likelyFor(sentence).length === 0;
      this.#shapes.set(id, isBlind ? this.#read({ ...step, text }, kind) : []);
    }
    const [reading, another] = this.#shapes.get(id)!;
    const own = reading && !another && filled(reading, step, fill);
    return own ? [own] : undefined;
  }

  #read(step: Step, kind: StepKind, isTurned = false): Reading[] {
    const sentence = kind === 'None' ? undefined : parseSentence(step.text);
    if (!sentence) return [];
    const tidy = this.#byTyping(step, sentence, kind);
    const isSettled = tidy.some(({ cost }) => cost < OTHER_KEYWORD) && kind !== 'Any';
    const reworded = isSettled ? tidy : [...tidy, ...this.#byGrammar(step, sentence, kind)];
    const candidates = reworded.length > 0 ? reworded : this.#byRules(step, sentence, kind);
    const turned = candidates.length === 0 && !isTurned && withScopeLast(sentence);
    return turned
      ? this.#read({ ...step, text: turned.source }, kind, true)
      : closestOf(candidates, kind);
  }

  /** It needs no phrases, and so serves any pattern. */
  #byTyping(step: Step, sentence: Sentence, kind: StepKind): Candidate[] {
    const texts = new Set([step.text, sentence.source, joinTokens(sentence.tokens)]);
    for (const text of texts) {
      const found = (['Given', 'When', 'Then'] as const).flatMap((as) =>
        this.matcher
          .match({ ...step, text, kind: as })
          .flatMap((match) => this.#candidate(match, text, 0, step, [sentence, sentence], kind)),
      );
      if (found.length > 0) return found;
    }
    return [];
  }

  #byGrammar(step: Step, sentence: Sentence, kind: StepKind): Candidate[] {
    const alignments = alignmentsIn(this.phrases(), sentence);
    return alignments.flatMap(([definition, { text, cost, hasSynonym }]) => {
      const read = parseSentence(text);
      if (!read || !mayMean(sentence, read, definition, kind)) return [];
      const reworded = inWordsOf(definition, text, step);
      const matches = hasSynonym
        ? this.matcher.matchAmong(reworded, isReadyMade)
        : this.matcher.match(reworded);
      return matches.flatMap((match) =>
        this.#candidate(match, text, cost, step, [sentence, read], kind),
      );
    });
  }

  #byRules(step: Step, sentence: Sentence, kind: StepKind): Candidate[] {
    return alignmentsIn(rulePhrases(), sentence).flatMap(([rule, { text, marked, cost }]) => {
      const read = parseSentence(text);
      const meaning =
        read && mayMean(sentence, read, rule, kind) && ruleTable().apply(rule, marked, true);
      if (!meaning) return [];
      const readings = this.#readingsOf(meaning, step, !Object.hasOwn(ORDER_RULES, rule.key));
      const total = cost + (rule.keyword === kind ? 0 : OTHER_KEYWORD);
      return readings.map((reading) => ({
        ...reading,
        cost: total,
        isCheck: rule.keyword === 'Then',
      }));
    });
  }

  #candidate(
    match: Match,
    text: string,
    cost: number,
    step: Step,
    [written, read]: [Sentence, Sentence],
    kind: StepKind,
  ): Candidate[] {
    const { definition, isOwn } = match;
    if (!isWellFormed(match) || !mayMean(written, read, definition, kind)) return [];
    const isOfKind = kind === 'Any' || [kind, 'Define'].includes(definition.keyword);
    const reworded = inWordsOf(definition, text, step);
    return [
      {
        step: reworded,
        match,
        conditions: this.conditionsOf(reworded, match),
        cost: cost + (isOfKind ? 0 : OTHER_KEYWORD) + (isOwn ? 0 : NOT_OWN),
        isCheck: definition.keyword === 'Then',
      },
    ];
  }

  /** A synonym is one of our words, so it leads only to our steps. */
  #readingsOf(meaning: Meaning, step: Step, isSynonym = true): Reading[] {
    const { text = step.text, conditions } =
      typeof meaning === 'string' ? { text: meaning, conditions: [] } : meaning;
    const any: Step = { ...step, text, kind: 'Any' };
    const matches = this.matcher.matchAmong(any, isSynonym ? isReadyMade : undefined);
    return matches.filter(isWellFormed).map((match) => ({
      step: inWordsOf(match.definition, text, step),
      match,
      conditions:
        conditions.length > 0
          ? this.#withReadings(conditions, step)
          : this.conditionsOf(any, match),
    }));
  }

  #withReadings(conditions: Condition[], step: Step): Reading['conditions'] {
    return conditions.map((one) => ({ ...one, reading: this.#readingsOf(one.text, step)[0] }));
  }
}

const readers = new WeakMap<Matcher, StepReader>();

export function readerOf(matcher: Matcher): StepReader {
  if (!readers.has(matcher)) readers.set(matcher, new StepReader(matcher));
  return readers.get(matcher)!;
}
