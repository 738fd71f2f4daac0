// Steps that would resolve, and that differ from an undefined one in a few words but in no value.
import { PREPOSITIONS } from '../labels/label-pattern.ts';
import { roleNamed } from '../labels/roles.ts';
import type { Definition } from '../match/definitions.ts';
import { isBlockLost } from '../match/lost-block.ts';
import { lineOf } from '../match/step-text.ts';
import type { Step, StepKind } from '../model/feature.ts';
import { isOneTypoApart } from '../text/nearest.ts';
import { align, type Edits } from '../wording/align.ts';
import { mayMean } from '../wording/keywords.ts';
import type { Phrase, PhraseBook } from '../wording/phrases.ts';
import { rulePhrases, type StepReader } from '../wording/read-step.ts';
import { parseSentence, type Part, type Sentence } from '../wording/sentence.ts';
import { isWellFormed } from '../wording/well-formed.ts';
import { basesOf, SCOPE_WORDS } from '../wording/words.ts';

/** The cost of a word more or less. It is above that of anything which a reading may change. */
const EDIT = 1000;
const MOST_EDITS = 2;
const MOST_OFFERED = 3;

const isPreposition = ({ word }: Part): boolean =>
  PREPOSITIONS.includes(word) ||
  SCOPE_WORDS.has(word) ||
  /^(?:into|onto|to|at|with|for|over)$/.test(word);
type Word = Pick<Part, 'word' | 'bases'>;
const isAlike = (wanted: Word, written: Part): boolean =>
  wanted.bases.some((a) => written.bases.some((b) => a === b)) ||
  (wanted.word.length > 3 && isOneTypoApart(written.word, wanted.word));

/** A value, a negation or a kind of element is never dropped, and never made up. */
function isPlainWord({ type, text, word, isNegated }: Part): boolean {
  if (
    (type !== 'word' && type !== 'verb') ||
    isNegated ||
    /^(?:no|not|never|without|none)$/.test(word)
  )
    return false;
  return type === 'verb' || (/^\p{Ll}+$/u.test(text) && !roleNamed(word));
}

const EDITS: Edits = {
  replace(wanted, written) {
    const areWords = [wanted, written].every(({ type }) => type === 'word' || type === 'verb');
    if (!areWords || !wanted.isNegated !== !written.isNegated) return undefined;
    if (isAlike(wanted, written) && !/^not?$/.test(wanted.word)) return EDIT / 2;
    return isPreposition(wanted) && isPreposition(written) ? EDIT / 2 : undefined;
  },
  // A word may be missing after the verb or among a phrase's own words, but does not split a label.
  insert({ parts }, at) {
    const [before, part] = [parts[at - 1], parts[at]!];
    const mayBeMissing = before && part.type === 'word' && !(before.gap && isPreposition(part));
    return mayBeMissing && isPlainWord(part) ? EDIT : undefined;
  },
  drop({ parts }, at) {
    const before = parts.slice(0, at).findLast(({ type }) => type !== 'filler');
    const isScope = SCOPE_WORDS.has(parts[at]!.word) || (before && isPreposition(before));
    // `"Save" disabled` and `"2" seconds` say something of the value.
    const isOfValue = before?.type === 'quoted' || parts[at]!.word.endsWith('ed');
    // Beside another word, it may be a part of a name: `no visible buttons`.
    const isOfName = [parts[at - 1], parts[at + 1]].some(
      (one) => one?.type === 'word' && !isPreposition(one),
    );
    const isSpare = parts[at]!.type === 'word' && isPlainWord(parts[at]!);
    return isSpare && !isScope && !isOfValue && !isOfName ? EDIT : undefined;
  },
};

/** How many of the phrase's telling words the step has, and how many it lacks. */
function compare({ parts }: Phrase, has: (part: Part) => boolean): [number, number] {
  const telling = parts.filter(
    (part) =>
      !part.gap &&
      /^(?:word|verb)$/.test(part.type) &&
      !/^(?:be|there)$/.test(part.word) &&
      !isPreposition(part),
  );
  const shared = telling.filter(has).length;
  return [shared, telling.length - shared];
}

function nearPhrases(
  books: PhraseBook[],
  sentence: Sentence,
): { definition: Definition; text: string; cost: number }[] {
  const known = new Map<string, boolean>();
  const has = (part: Word): boolean => {
    if (!known.has(part.word))
      known.set(
        part.word,
        sentence.parts.some((one) => isAlike(part, one)),
      );
    return known.get(part.word)!;
  };
  const isLacking = (word: string): boolean => !has({ word, bases: basesOf(word) });
  const phrases = books.flatMap((book) =>
    book.where(
      (required) => required.filter(isLacking).length <= Math.min(MOST_EDITS, required.length / 2),
    ),
  );
  return phrases.flatMap((phrase) => {
    const [shared, lacking] = compare(phrase, has);
    const near = shared > lacking && lacking <= MOST_EDITS && align(phrase, sentence, EDITS);
    const isNear = near && near.cost < (Math.min(shared, MOST_EDITS) + 0.9) * EDIT;
    return isNear ? { definition: phrase.definition, ...near } : [];
  });
}

/** Whole lines, the nearest first. */
export function nearestSteps(step: Step, kind: StepKind, reader: StepReader): string[] {
  const sentence = parseSentence(step.text);
  if (!sentence) return [];
  const near = nearPhrases([reader.phrases(), rulePhrases()], sentence)
    .filter(({ definition, text }) =>
      mayMean(sentence, parseSentence(text) ?? sentence, definition, kind),
    )
    .sort((a, b) => a.cost - b.cost);
  const offers = new Map<Definition, string>();
  for (const { definition, text } of near) {
    const { keyword } = definition;
    const asked: Step =
      keyword === 'Define'
        ? { ...step, text }
        : { ...step, text, kind: keyword, keyword: `${keyword} ` };
    const asWritten = reader.matcher
      .match(asked)
      .map((match) => ({ step: asked, match, conditions: [] }));
    const [reading, another] = asWritten.length > 0 ? asWritten : reader.read(asked, asked.kind);
    if (
      !reading ||
      another ||
      !isWellFormed(reading.match) ||
      isBlockLost(reading.match, step) ||
      offers.has(reading.match.definition)
    )
      continue;
    offers.set(reading.match.definition, lineOf(reading.step));
  }
  return [...new Set(offers.values())].slice(0, MOST_OFFERED);
}
